using Autodesk.Revit.DB;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Writing;

/// <summary>The schedule of the markers.</summary>
internal static class Schedule
{
    public static void Plan(Stock stock, Edits edits)
    {
        if (stock.Find<ViewSchedule>(Role.Schedule, "") is null)
            edits.Add(() => stock.Get(Role.Schedule, "", () => Create(stock)));
    }

    private static ViewSchedule Create(Stock stock)
    {
        var schedule = ViewSchedule.CreateSchedule(stock.Document, new ElementId(BuiltInCategory.OST_GenericModel));
        schedule.Name = stock.FreeName<View>("Slab openings");
        var definition = schedule.Definition;
        var columns = Fields.OfOpening.ToDictionary(field => field, Column);

        // Only markers have an id, so an opening that is itself a generic model is not listed twice.
        definition.AddFilter(new ScheduleFilter(columns[Fields.Id], ScheduleFilterType.HasValue));
        definition.AddSortGroupField(new ScheduleSortGroupField(columns[Fields.Storey], ScheduleSortOrder.Ascending));
        definition.AddSortGroupField(new ScheduleSortGroupField(columns[Fields.Utilisation], ScheduleSortOrder.Descending));
        return schedule;

        ScheduleFieldId Column(Field field)
        {
            var column = definition.AddField(ScheduleFieldType.Instance, field.In(stock.Document)!.Id);
            column.ColumnHeading = field.Name["Opening ".Length..].Capitalised();
            column.GridColumnWidth = Feet.FromMm(WidthMm(field));
            return column.FieldId;
        }
    }

    private static double WidthMm(Field field) =>
        field == Fields.Reason || field == Fields.Remedy ? 110
        : field == Fields.Name || field == Fields.GoverningCheck ? 55
        : 25;
}
