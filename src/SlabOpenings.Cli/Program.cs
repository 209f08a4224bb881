using System.Text;
using SlabOpenings.Cli;
using SlabOpenings.Cli.Display;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// A tracker may declare a Windows code page in its XML.
Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

using var interruption = new Interruption();
var output = Screen.Of(Console.Out, Console.IsOutputRedirected);
var error = Screen.Of(Console.Error, Console.IsErrorRedirected);
return (int)App.Run(args, output, error, interruption.Token);
