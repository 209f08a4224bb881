using Autodesk.Revit.DB;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing.Parameters;

/// <summary>The schedule of the markers.</summary>
internal static class Schedule
{
    /// <summary>A schedule without a column for proposals gets one only when there is one to show.</summary>
    public static void Plan(Stock stock, bool showsProposals, Edits edits)
    {
        if (stock.Find<ViewSchedule>(Role.Schedule, "") is not { } schedule)
            edits.Add(() => stock.Get(Role.Schedule, "", () => Create(stock)));
        else if (showsProposals && !Has(schedule.Definition, Fields.Proposal.In(stock.Document)?.Id))
            edits.Change([schedule], () => Column(schedule, Fields.Proposal));
    }

    private static bool Has(ScheduleDefinition definition, ElementId? parameter) =>
        definition.GetFieldOrder().Any(column => definition.GetField(column).ParameterId == parameter);

    private static ViewSchedule Create(Stock stock)
    {
        var schedule = ViewSchedule.CreateSchedule(stock.Document, new ElementId(BuiltInCategory.OST_GenericModel));
        schedule.Name = stock.FreeName<View>("Slab openings");
        var definition = schedule.Definition;
        var columns = Fields.OfOpening.ToDictionary(field => field, field => Column(schedule, field));

        // Only markers have an id, so an opening that is itself a generic model is not listed twice.
        definition.AddFilter(new ScheduleFilter(columns[Fields.Id], ScheduleFilterType.HasValue));
        definition.AddSortGroupField(new ScheduleSortGroupField(columns[Fields.Storey], ScheduleSortOrder.Ascending));
        definition.AddSortGroupField(new ScheduleSortGroupField(columns[Fields.Utilisation], ScheduleSortOrder.Descending));
        return schedule;
    }

    private static ScheduleFieldId Column(ViewSchedule schedule, Field field)
    {
        var column = schedule.Definition.AddField(ScheduleFieldType.Instance, field.In(schedule.Document)!.Id);
        column.ColumnHeading = field.Name["Opening ".Length..].Capitalised();
        column.GridColumnWidth = Feet.FromMm(WidthMm(field));
        return column.FieldId;
    }

    private static double WidthMm(Field field) =>
        field == Fields.Reason || field == Fields.Remedy || field == Fields.Proposal ? 110
        : field == Fields.Name || field == Fields.GoverningCheck ? 55
        : 25;
}
