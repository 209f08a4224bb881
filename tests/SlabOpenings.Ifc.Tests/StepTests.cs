using System.IO.Compression;
using System.Text;
using SlabOpenings.Core;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Ifc.Tests;

internal sealed class StepTests
{
    [TestCase(@"It''s; (a) /* slab */ \\", @"It's; (a) /* slab */ \")]
    [TestCase(@"St\S\|tze \X\E4", "Stütze ä")]
    [TestCase(@"\PB\\S\x\S\h", "řč")]
    [TestCase(@"\X2\017E00ED\X0\ \X4\0001F3D7\X0\", "ží 🏗")]
    [TestCase(@"C:\models\X2\zz", @"C:\models\X2\zz")]
    [TestCase("Příčka", "Příčka")]
    public void Strings_are_decoded(string written, string meant) =>
        Assert.That(Read(OneSlab(written)).Slabs.Single().Element.Name, Is.EqualTo(meant));

    [TestCase("utf-8", true)]
    [TestCase("utf-16", true)]
    [TestCase("utf-16", false)]
    [TestCase("utf-16BE", true)]
    [TestCase("iso-8859-1", false)]
    public void The_encoding_is_found(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(OneSlab("Stütze"))];
        Assert.That(IfcText.Read(bytes).Slabs.Single().Element.Name, Is.EqualTo("Stütze"));
    }

    [TestCase(",", " /* it's ; ) */ ,\r\n\t")]
    [TestCase("$", "*")]
    [TestCase("IFC4", "Ifc2x_final")]
    [TestCase("4000", "+4.e+3")]
    [TestCase("#1=", "#900=IFCMATERIAL('out of order');#1 = ")]
    [TestCase(IfcText.Millimetres, "(IFCNAMEDUNIT(*,.LENGTHUNIT.)IFCSIUNIT(.MILLI.,.METRE.))")]
    public void Odd_syntax_changes_nothing(string usual, string odd) =>
        Assert.That(Read(OneSlab().Replace(usual, odd)).Slabs.Single().Body.Volume(), Is.EqualTo(2.4e9));

    [Test]
    public void Lower_case_changes_nothing() =>
        Assert.That(Read(OneSlab().ToLowerInvariant()).Slabs.Single().Body.Volume(), Is.EqualTo(2.4e9));

    [Test]
    public void A_zip_is_known_by_its_content() =>
        Assert.That(IfcText.Read(Zip("a/model.IFC", "__MACOSX/._model.ifc", "notes.txt")).Slabs, Has.Count.EqualTo(1));

    [Test]
    public void A_zip_must_be_whole_and_hold_one_model()
    {
        Assert.That(Refusal(Zip("a.ifc", "b.ifc")).Cause, Does.Contain("holds 2 IFC files"));
        Assert.That(Refusal(Zip("a.txt", "b.txt")).Cause, Does.Contain("no .ifc file"));
        Assert.That(Refusal(Zip("a.ifc")[..100]).Cause, Does.Contain("damaged"));
    }

    [TestCase("", "empty")]
    [TestCase(" \n", "empty")]
    [TestCase("%PDF-1.7", "not an IFC file")]
    [TestCase("<?xml version='1.0'?><ifcXML/>", "ifcXML is not read")]
    [TestCase("\u00D0\u00CF\u0011\u00E0\u00A1", "File > Export > IFC")]
    public void Other_files_are_refused_with_advice(string content, string advice) =>
        Assert.That(Refusal(Encoding.Latin1.GetBytes(content)).Cause, Does.Contain(advice));

    [TestCase("'IFC4'", "'AUTOMOTIVE_DESIGN'", 3, "which is not IFC")]
    [TestCase(".METRE.);", ".METRE.)", 7, "expected ';' but found '#'")]
    [TestCase(".METRE.);", ".METRE.;", 6, "expected ')' but found ';'")]
    [TestCase("#2=", "#2", 7, "expected '='")]
    [TestCase("#2=", "", 7, "has no number")]
    [TestCase("#2=", "#1=", 7, "#1 is defined twice")]
    [TestCase("((0,0))", "((0 0))", 9, "expected ',' or ')'")]
    [TestCase("((0,0))", "((0,1.2.3))", 9, "1.2.3 is not a number")]
    [TestCase("((0,0))", "((((((((((((((((((((((((((((((((((((((((", 9, "nested more than")]
    public void Broken_syntax_is_refused_with_its_line(string sound, string broken, int line, string cause)
    {
        var refusal = Refusal(Encoding.UTF8.GetBytes(OneSlab().Replace(sound, broken)));
        Assert.That(refusal.Message, Does.Contain($"1.ifc, line {line}: ").And.Contain(cause));
    }

    [Test]
    public void A_file_cut_short_anywhere_is_refused()
    {
        var bytes = Encoding.UTF8.GetBytes(OneSlab().TrimEnd());
        for (var length = "ISO-10303-21".Length; length < bytes.Length; length++)
            Assert.That(Refusal(bytes[..length]).Cause, Does.Contain("cut short"));
    }

    [TestCase("no-such.ifc", "no such file")]
    [TestCase("tests", "folder")]
    public void A_path_must_be_a_file(string name, string cause)
    {
        var path = Path.Combine(Folders.Repository, name);
        var refusal = Assert.Throws<BadInputException>(() => IfcReader.Read([path], CancellationToken.None));
        Assert.That(refusal?.Message, Does.StartWith(path).And.Contain(cause));
    }

    [Test]
    public void Reading_can_be_cancelled()
    {
        var path = Path.Combine(Folders.Repository, "tests", "cases", "one-way", "structure.ifc");
        Assert.Throws<OperationCanceledException>(() => IfcReader.Read([path], new CancellationToken(canceled: true)));
    }

    private static BuildingModel Read(string text) => IfcText.Read(Encoding.UTF8.GetBytes(text));

    private static BadInputException Refusal(byte[] content) => Assert.Throws<BadInputException>(() => IfcText.Read(content))!;

    private static string OneSlab(string name = "")
    {
        var ifc = new IfcText();
        ifc.Product("IFCSLAB", ifc.Box(), name);
        return ifc.ToString();
    }

    private static byte[] Zip(params string[] names)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(OneSlab());
            }
        }

        return bytes.ToArray();
    }
}
