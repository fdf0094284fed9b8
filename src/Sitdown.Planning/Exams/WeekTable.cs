namespace Sitdown.Exams;

/// <summary>Joins the tables of a week's plans into one, with a row for each entry.</summary>
internal static class WeekTable
{
    public static PlanTable Of(WeekPrinter printer)
    {
        var words = printer.Words;
        var columns = printer.Options.Columns?.Except([printer.Week.PaperColumn], StringComparer.OrdinalIgnoreCase).ToList();
        IReadOnlyList<string> headers = [];
        var rows = new List<PlanTableRow>();
        foreach (var session in printer.Week.Sessions)
        {
            var sittings = printer.Picked(session.Sittings);
            var byId = sittings.ToLookup(sitting => sitting.Person.Id, StringComparer.Ordinal);
            var table = session.Plan.ToTable(printer.OptionsFor(sittings, areAll: printer.Options.Only is null) with { Columns = columns });
            headers = table.Headers;
            rows.AddRange(table.Rows.SelectMany(row => byId[row.Assignment!.Person.Id].Select(sitting => RowOf(sitting, row))));
        }

        return new PlanTable([words.Paper, words.Start, words.End, .. headers], rows) { CsvSeparator = printer.Options.CsvSeparator };
    }

    private static PlanTableRow RowOf(ExamSitting sitting, PlanTableRow row) =>
        new([sitting.Paper.Code, sitting.Start, sitting.End, .. row.Cells]) { Assignment = row.Assignment };
}
