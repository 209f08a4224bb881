using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.Input;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>A list of rules in their order, with one of them open.</summary>
internal sealed class RulesPage : BasisPage
{
    private readonly RuleKind kind;

    public RulesPage(RuleKind kind, JObject basis)
        : base(kind.Title)
    {
        this.kind = kind;
        Add = new RelayCommand(() => Insert(Rules.Count, new JObject()));
        Copy = new RelayCommand(() => Insert(Position + 1, Selected!.Values()), () => Position >= 0);
        Remove = new RelayCommand(RemoveSelected, () => Position >= 0);
        MoveUp = new RelayCommand(() => Move(-1), () => Position > 0);
        MoveDown = new RelayCommand(() => Move(1), () => Position >= 0 && Position < Rules.Count - 1);
        foreach (var values in basis[kind.List] ?? new JArray())
            Insert(Rules.Count, values);
        Selected = Rules.FirstOrDefault();
    }

    public ObservableCollection<RuleForm> Rules { get; } = [];

    public RuleForm? Selected
    {
        get;
        set
        {
            SetProperty(ref field, value);
            foreach (var command in new[] { Copy, Remove, MoveUp, MoveDown })
                command.NotifyCanExecuteChanged();
        }
    }

    public IRelayCommand Add { get; }

    public IRelayCommand Copy { get; }

    public IRelayCommand Remove { get; }

    public IRelayCommand MoveUp { get; }

    public IRelayCommand MoveDown { get; }

    public string Guidance => Rules.Count > 0 ? ""
        : $"No rules yet. Every {kind.Noun} is taken as modelled, and what the model does not say is assumed.";

    private int Position => Selected is null ? -1 : Rules.IndexOf(Selected);

    public override JObject Values() => new() { [kind.List] = new JArray(Rules.Select(rule => rule.Values())) };

    public override string? ShowFault()
    {
        if (Rules.FirstOrDefault(rule => rule.HasFault) is not { } wrong)
            return null;
        Selected = wrong;
        return $"Rule {wrong.Number}. {wrong.Fault}";
    }

    private void Insert(int position, JToken values)
    {
        var rule = new RuleForm(kind, values);
        rule.Edited += Review;
        Rules.Insert(position, rule);
        Review();
        Selected = rule;
    }

    private void RemoveSelected()
    {
        var position = Position;
        Rules.RemoveAt(position);
        Review();
        Selected = Rules.ElementAtOrDefault(Math.Min(position, Rules.Count - 1));
    }

    private void Move(int by)
    {
        var rule = Selected;
        Rules.Move(Position, Position + by);
        Review();
        Selected = rule;
    }

    private void Review()
    {
        for (var i = 0; i < Rules.Count; i++)
            Rules[i].Review([.. Rules.Take(i)]);
        OnPropertyChanged(nameof(Guidance));
        OnEdited();
    }
}
