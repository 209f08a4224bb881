using SlabOpenings.Core;
using SlabOpenings.Reports.Files;

namespace SlabOpenings.Cli.Tests;

internal sealed class OutputFilesTests
{
    [Test]
    public void A_full_disk_during_the_second_file_leaves_both_as_they_were()
    {
        using var scratch = new Scratch();
        OutputFile[] files =
        [
            OutputFile.Text(scratch.Write("a", "earlier a"), writer => writer.Write("new a")),
            OutputFile.Text(scratch.Write("b", "earlier b"), _ => throw new IOException("No space left")),
        ];
        var before = scratch.Contents;

        Assert.That(
            () => OutputFiles.Write(files, CancellationToken.None),
            Throws.TypeOf<BadInputException>().With.Message.EndWith("b: cannot be written: No space left"));
        Assert.That(scratch.Contents, Is.EqualTo(before));
    }

    [Test]
    public void Of_several_faults_that_of_the_first_file_is_reported_and_nothing_is_left()
    {
        using var scratch = new Scratch();
        using var secondHasFailed = new ManualResetEventSlim();
        OutputFile[] files =
        [
            OutputFile.Text(scratch["a"], _ =>
            {
                // On one core the second file never starts.
                secondHasFailed.Wait(200);
                throw new IOException("first");
            }),
            OutputFile.Text(scratch["b"], _ =>
            {
                secondHasFailed.Set();
                throw new IOException("second");
            }),
        ];

        Assert.That(
            () => OutputFiles.Write(files, CancellationToken.None),
            Throws.TypeOf<BadInputException>().With.Message.EndWith("first"));
        Assert.That(scratch.Contents, Is.Empty);
    }

    [Test]
    [Platform("Linux")]
    public void A_device_that_is_full_is_called_so_and_no_new_folder_stays()
    {
        using var scratch = new Scratch();
        OutputFile file = new(scratch["new/deeper/a"], _ =>
        {
            using var full = new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            full.WriteByte(1);
        });

        Assert.That(
            () => OutputFiles.Write([file], CancellationToken.None),
            Throws.TypeOf<BadInputException>().With.Message.EndWith("a: cannot be written: the disk is full"));
        Assert.That(Directory.GetFileSystemEntries(scratch.Folder), Is.Empty);
    }

    [Test]
    public void An_interruption_in_mid_write_leaves_all_as_they_were()
    {
        using var scratch = new Scratch();
        using var interruption = new CancellationTokenSource();
        OutputFile[] files =
        [
            new(scratch.Write("stale", "earlier"), null),
            OutputFile.Text(scratch.Write("a", "earlier"), writer => writer.Write("new")),
            OutputFile.Text(scratch["b"], _ => interruption.Cancel()),
        ];
        var before = scratch.Contents;

        Assert.That(() => OutputFiles.Write(files, interruption.Token), Throws.TypeOf<OperationCanceledException>());
        Assert.That(scratch.Contents, Is.EqualTo(before));
    }

    [Test]
    public void A_file_that_was_opened_during_the_run_keeps_the_others_from_being_replaced()
    {
        using var scratch = new Scratch();
        List<OutputFile> files = [.. "ab".Select(name => OutputFile.Text(scratch.Write($"{name}", "earlier"), _ => { }))];
        var before = scratch.Contents;

        using (File.Open(scratch["b"], FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Assert.That(() => OutputFiles.Write(files, CancellationToken.None), Throws.Exception.Message.Contain("is open in"));

        Assert.That(scratch.Contents, Is.EqualTo(before));
    }

    [Test]
    public void The_drafts_of_a_run_that_was_killed_go_and_other_files_stay()
    {
        using var scratch = new Scratch();
        foreach (var name in new[] { "a.abcd0123.xyz.new", "a.mine.new" })
            File.SetLastWriteTimeUtc(scratch.Write(name, ""), DateTime.UtcNow.AddDays(-1));
        scratch.Write("a.underway.xyz.new", "");

        OutputFiles.Write([OutputFile.Text(scratch["a"], _ => { })], CancellationToken.None);

        Assert.That(scratch.Contents.Keys, Is.EquivalentTo(["a", "a.mine.new", "a.underway.xyz.new"]));
    }

    [Test]
    public void Files_already_in_place_are_taken_back_if_the_last_cannot_follow()
    {
        using var scratch = new Scratch();
        OutputFile[] files =
        [
            OutputFile.Text(scratch.Write("replaced", "earlier"), writer => writer.Write("new")),
            OutputFile.Text(scratch["added"], writer => writer.Write("new")),
            OutputFile.Text(scratch.Write("blocked", "earlier"), writer => writer.Write("new"), mayReplace: false),
        ];
        var before = scratch.Contents;

        Assert.That(() => OutputFiles.Write(files, CancellationToken.None), Throws.TypeOf<BadInputException>());
        Assert.That(scratch.Contents, Is.EqualTo(before));
    }
}
