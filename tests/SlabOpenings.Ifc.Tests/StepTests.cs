using System.IO.Compression;
using System.Text;
using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Tests;

internal sealed class StepTests
{
    [TestCase(@"It''s; (a) /* slab */ \\", @"It's; (a) /* slab */ \")]
    [TestCase(@"St\S\|tze \X\E4", "Stütze ä")]
    [TestCase(@"\PB\\S\x\S\h", "řč")]
    [TestCase(@"\X2\017E00ED\X0\ \X4\0001F3D7\X0\", "ží 🏗")]
    [TestCase(@"C:\models\X2\zz", @"C:\models\X2\zz")]
    [TestCase("Příčka", "Příčka")]
    [TestCase(@"\S\' 12, \S\'' 13 and \S\'", "§ 12, § 13 and §")]
    [TestCase(@"\S\''", "§")]
    [TestCase(@"\S\\ \X\9A\X\80", "Ü š€")]
    [TestCase(@"\X2\D83CDFD7\X0\\X2\\X0\ \x2\00e4\x0\", "🏗 ä")]
    [TestCase(@"\PE\\S\?\PA\\S\d", "Пä")]
    [TestCase("Floor\\N\\ 1\r\n2", "Floor 12")]
    public void Strings_are_decoded(string written, string meant) =>
        Assert.That(IfcText.Read(OneSlab(written)).Slabs.Single().Element.Name, Is.EqualTo(meant));

    [TestCase("utf-8", true)]
    [TestCase("utf-16", true)]
    [TestCase("utf-16", false)]
    [TestCase("utf-16BE", true)]
    [TestCase("utf-16BE", false)]
    [TestCase("utf-32", true)]
    [TestCase("utf-32BE", true)]
    [TestCase("iso-8859-1", false)]
    public void The_encoding_is_found(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(OneSlab("Stütze"))];
        Assert.That(IfcText.Read(bytes).Slabs.Single().Element.Name, Is.EqualTo("Stütze"));
    }

    [Test]
    public void A_code_page_is_read_as_Western_and_the_guess_is_shown()
    {
        var model = IfcText.Read(InCodePage(1252, "Šachta – 5 €"));
        Assert.That(model.Slabs.Single().Element.Name, Is.EqualTo("Šachta – 5 €"));
        var notice = IfcText.Read(InCodePage(1250, "Deska předpjatá")).Notices.Single();
        Assert.That(notice.Place, Is.EqualTo("1.ifc, line 22"));
        Assert.That(notice.Text, Does.Contain("'pøedpjatá'").And.Contain("save the file as UTF-8"));
        Assert.That(IfcText.Read(OneSlab("Deska předpjatá")).Notices, Is.Empty);

        static byte[] InCodePage(int page, string name) =>
            CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(OneSlab(name));
    }

    [TestCase("\n", "\r")]
    [TestCase("\n", "")]
    [TestCase("ISO-10303-21;\nH", "/* exported */ ISO-10303-21 /**/ ;H")]
    [TestCase("(", "/*(*/(")]
    [TestCase("=", " /* = */ = /***/ ")]
    [TestCase("'IFC4'", "'IFC4X3_ADD2'")]
    [TestCase("'IFC4'", "'',' ISO 16739 IFC 2x3'")]
    [TestCase("('IFC4')", "'IFC2X3'")]
    [TestCase("'IFC4'", "")]
    [TestCase("FILE_SCHEMA(('IFC4'));", "")]
    [TestCase("'project',$", "'project',\"0FF\"")]
    [TestCase("END-ISO-10303-21;\n", "END-ISO-10303-21;\nSIGNATURE a= ENDSEC;\0\u001A", TestName = "Padding_changes_nothing")]
    [TestCase(",", " /* it's ; ) */ ,\r\n\t")]
    [TestCase("$", "*")]
    [TestCase("IFC4", "Ifc2x_final")]
    [TestCase("4000", "+4.e+3")]
    [TestCase("#1=", "#900=IFCMATERIAL('out of order');#1 = ")]
    [TestCase(IfcText.Millimetres, "(IFCNAMEDUNIT(*,.LENGTHUNIT.)IFCSIUNIT(.MILLI.,.METRE.))")]
    public void Odd_syntax_changes_nothing(string usual, string odd) =>
        Assert.That(IfcText.Read(OneSlab().Replace(usual, odd)).Slabs.Single().Body.Volume(), Is.EqualTo(2.4e9));

    [Test]
    public void Lower_case_changes_nothing() =>
        Assert.That(IfcText.Read(OneSlab().ToLowerInvariant()).Slabs.Single().Body.Volume(), Is.EqualTo(2.4e9));

    [Test]
    public void A_zip_is_known_by_its_content() =>
        Assert.That(IfcText.Read(Zip("a/model.IFC", "__MACOSX/._model.ifc", "notes.txt")).Slabs, Has.Count.EqualTo(1));

    [Test]
    public void A_zip_must_be_whole_and_hold_one_model()
    {
        Assert.That(Refusal(Zip("a.ifcXML", "b.png")).Cause, Does.Contain("ifcXML, which is not read; export"));
        Assert.That(Refusal(Zip("a.rvt", "b.txt")).Cause, Does.Contain("File > Export > IFC"));
        Assert.That(Refusal(Zip("bcf.version", "a/markup.bcf")).Cause, Does.Contain("--bcf"));
        Assert.That(Refusal(Zip("a.ifc", "b.ifc")).Cause, Does.Contain("holds 2 IFC files"));
        Assert.That(Refusal(Zip("a.txt", "b.txt")).Cause, Does.Contain("no .ifc file"));
        Assert.That(Refusal(Zip("a.ifc")[..100]).Cause, Does.Contain("damaged"));
    }

    [TestCase("", "empty")]
    [TestCase(" \n", "empty")]
    [TestCase("%PDF-1.7", "not an IFC file")]
    [TestCase("<?xml version='1.0'?><ifcXML/>", "ifcXML is not read")]
    [TestCase("\u00D0\u00CF\u0011\u00E0\u00A1", "File > Export > IFC", TestName = "A_Revit_model_is_refused_with_advice")]
    [TestCase("\n<!doctype HTML>", "web page")]
    [TestCase("{\"header\": {}}", "ifcJSON")]
    [TestCase("AC1032", "DWG drawing; export")]
    [TestCase("\u001F\u008B\b", "gzip archive; unpack", TestName = "A_gzip_archive_is_refused_with_advice")]
    [TestCase("version https://git-lfs.github.com/spec/v1", "git lfs pull")]
    public void Other_files_are_refused_with_advice_also_when_zipped(string content, string advice)
    {
        var bytes = Encoding.Latin1.GetBytes(content);
        Assert.That(Refusal(bytes).Cause, Does.Contain(advice));
        Assert.That(Refusal(Zip(bytes, "a.ifc")).Cause, Does.Contain(bytes.Length == 0 ? "no .ifc file" : advice));
    }

    [TestCase("'IFC4'", "'AUTOMOTIVE_DESIGN'", 3, "which is not IFC")]
    [TestCase(".METRE.);", ".METRE.)", 7, "expected ';' but found '#'")]
    [TestCase(".METRE.);", ".METRE.;", 6, "expected ')' but found ';'")]
    [TestCase("#2=", "#2", 7, "expected '='")]
    [TestCase("#2=", "", 7, "has no number")]
    [TestCase("#2=", "#1=", 7, "#1 is defined twice")]
    [TestCase("((0,0))", "((0 0))", 9, "expected ',' or ')'")]
    [TestCase("((0,0))", "((0,1.2.3))", 9, "1.2.3 is not a number")]
    [TestCase("((0,0))", "((((((((((((((((((((((((((((((((((((((((", 9, "nested more than")]
    [TestCase("'Project'", "'Project", 8, "an apostrophe is missing")]
    [TestCase("'IFC4'", "'IFC20_LONGFORM'", 3, "too old")]
    [TestCase("#2=", "#1234567890123456=", 7, "more than 15 digits")]
    [TestCase("((0,0))", "((0,0,))", 9, "a value is missing beside a comma")]
    [TestCase("((0,0))", "((0,NAN))", 9, "NAN is not a value")]
    [TestCase("((0,0))", "((0,,0,))", 9, "decimal point")]
    [TestCase("((0,0))", "((0,25,0,5))", 9, "decimal point")]
    [TestCase("((0,0))", "((0,25,0.5,0.))", 9, "decimal point")]
    [TestCase("((0,0))", "((1,E-05,0))", 9, "decimal point")]
    [TestCase(",200)", ",200,5)", 19, "decimal point")]
    [TestCase(",200)", ",IFCLENGTHMEASURE(200,5))", 19, "decimal point")]
    [TestCase("END-ISO-10303-21;", "END-ISO-10303-21;\nDATA;#1=IFCSLAB();", 25, "entities follow")]
    public void Broken_syntax_is_refused_with_its_line(string sound, string broken, int line, string cause)
    {
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            var refusal = Refusal(Encoding.UTF8.GetBytes(OneSlab().Replace(sound, broken).Replace("\n", lineEnd)));
            Assert.That(refusal.Message, Does.Contain($"1.ifc, line {line}: ").And.Contain(cause));
        }
    }

    [Test]
    public void A_file_that_names_no_schema_and_has_no_project_is_refused() =>
        Assert.That(
            Refusal("ISO-10303-21;DATA;#1=POINT(0);ENDSEC;END-ISO-10303-21;"u8.ToArray()).Cause, Does.Contain("FILE_SCHEMA"));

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

    private static BadInputException Refusal(byte[] content) => Assert.Throws<BadInputException>(() => IfcText.Read(content))!;

    private static string OneSlab(string name = "")
    {
        var ifc = new IfcText();
        ifc.Product("IFCSLAB", ifc.Box(), name);
        return ifc.ToString();
    }

    private static byte[] Zip(params string[] names) => Zip(Encoding.UTF8.GetBytes(OneSlab()), names);

    private static byte[] Zip(byte[] content, params string[] names)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
