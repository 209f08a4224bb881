using System.Text;
using SlabOpenings.Cli;
using SlabOpenings.Cli.Display;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

using var interruption = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // The first Ctrl-C lets the run tidy up; a second ends the process.
    press.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
};

var output = Screen.Of(Console.Out, Console.IsOutputRedirected);
var error = Screen.Of(Console.Error, Console.IsErrorRedirected);
return (int)App.Run(args, output, error, interruption.Token);
