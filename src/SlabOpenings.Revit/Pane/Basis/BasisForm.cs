using System.Reflection;
using CommunityToolkit.Mvvm.ComponentModel;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Files;
using SlabOpenings.Reports.Reading;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>The design basis as a form. The writer of files fills it and their reader reads it, so nothing is lost.</summary>
internal sealed class BasisForm : ObservableObject
{
    private const string General = "General";
    private const string National = "National values";
    private const string Retrofits = "Retrofits";

    private readonly DesignBasis original;
    private readonly BuildingModel model;
    private readonly JObject opened;

    public BasisForm(DesignBasis basis, BuildingModel model)
    {
        original = basis;
        this.model = model;
        Load(basis);
        opened = Values();
    }

    public IReadOnlyList<BasisPage> Pages { get; private set => SetProperty(ref field, value); } = [];

    public BasisPage? Page { get; set => SetProperty(ref field, value); }

    /// <summary>What the last import or export did.</summary>
    public string Message { get; private set => SetProperty(ref field, value); } = "";

    /// <summary>Why the last import, export or save did nothing.</summary>
    public string Fault { get; private set => SetProperty(ref field, value); } = "";

    public bool IsChanged => !JToken.DeepEquals(opened, Values());

    /// <summary>The basis as it stands. If something is wrong it is null, and the form turns to that place.</summary>
    public DesignBasis? Finish()
    {
        foreach (var page in Pages)
        {
            if (page.ShowFault() is not { } fault)
                continue;
            Page = page;
            (Message, Fault) = ("", fault);
            return null;
        }

        (Message, Fault) = ("", "");
        return BasisFormat.Root.Read(Values(), new DesignBasis { Source = original.Source });
    }

    /// <summary>Replaces what the form holds, unless the file is wrong.</summary>
    public void Import(string path) => WithFile(path, name =>
    {
        Load(BasisReader.Read(TextFile.Read(path), name));
        return $"Imported {name}. Save to keep it in the model.";
    });

    public void Export(string path)
    {
        if (Finish() is not { } basis)
            return;
        WithFile(path, name =>
        {
            var text = BasisWriter.Write(basis).WellFormed();
            OutputFiles.Write([OutputFile.Text(path, writer => writer.Write(text))], CancellationToken.None);
            return $"Exported to {name}.";
        });
    }

    private static string PageOf(BasisKey key) => (key.Group ?? key.Name) switch
    {
        "nationalValues" => National,
        "steelFyMpa" or "strips" or "rates" => Retrofits,
        _ => General,
    };

    private static void AssumeAnnex(FieldSet general, FieldSet national)
    {
        var annex = BasisKey.Read(null, general.Values()).National ?? NationalValues.Recommended;
        foreach (var item in national.Fields)
        {
            const BindingFlags anyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;
            if (typeof(NationalValues).GetProperty(item.Key.Name, anyCase)?.GetValue(annex) is double value)
                item.Assumed = $"{Numbers.Short(value, 4)}, {annex.Name}";
        }
    }

    private void WithFile(string path, Func<string, string> action)
    {
        var name = Path.GetFileName(path);
        try
        {
            (Message, Fault) = (action(name), "");
        }
        catch (BadInputException fault)
        {
            (Message, Fault) = ("", new BadInputException(name, fault.Place, fault.Cause).Message);
        }
    }

    private void Load(DesignBasis basis)
    {
        var values = BasisFormat.Root.Write(basis, prompts: false);
        var fields = BasisKey.In(null).Select(key => new Field(key, values, offered: null))
            .ToLookup(item => PageOf(item.Key));
        FieldSet general = new(fields[General]), national = new(fields[National]);
        general.Edited += () => AssumeAnnex(general, national);
        AssumeAnnex(general, national);

        var shown = Page?.Title;
        Pages =
        [
            new SettingsPage(General, general),
            new SettingsPage(National, national),
            .. RuleKind.In(model).Select(kind => new RulesPage(kind, values)),
            new SettingsPage(Retrofits, new FieldSet(fields[Retrofits])),
        ];
        foreach (var page in Pages)
            page.Edited += () => (Message, Fault) = ("", "");
        Page = Pages.FirstOrDefault(page => page.Title == shown) ?? Pages[0];
    }

    private JObject Values() => new(Pages.SelectMany(page => page.Values().Properties()));
}
