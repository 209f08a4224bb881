namespace Autodesk.Revit.DB;

public class FilterRule
{
    internal FilterRule(ElementId parameterId, Func<Parameter, bool> test) => (ParameterId, Test) = (parameterId, test);

    internal ElementId ParameterId { get; }

    internal Func<Parameter, bool> Test { get; }
}

public static class ParameterFilterRuleFactory
{
    public static FilterRule CreateEqualsRule(ElementId parameter, string value) =>
        new(parameter, found => string.Equals(found.AsString(), value, StringComparison.OrdinalIgnoreCase));

    public static FilterRule CreateHasValueParameterRule(ElementId parameter) => new(parameter, found => found.HasValue);
}

public class ElementParameterFilter(FilterRule filterRule) : ElementFilter
{
    internal FilterRule Rule => filterRule;

    internal override bool Passes(Element element) =>
        (element.Document.GetElement(Rule.ParameterId) as SharedParameterElement)?.On(element) is { } parameter
            && Rule.Test(parameter);
}

public class LogicalOrFilter(IList<ElementFilter> filters) : ElementFilter
{
    private readonly IList<ElementFilter> filters = filters.Count > 0
        ? filters
        : throw new Exceptions.ArgumentException("No filters.");

    internal override bool Passes(Element element) => filters.Any(filter => filter.Passes(element));
}
