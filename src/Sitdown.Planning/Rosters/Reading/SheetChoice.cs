using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Picks the sheets of a workbook, or the tables of a web page, that hold the roster.</summary>
internal static class SheetChoice
{
    private const int MostOffered = 5;

    public static List<Sheet> Of(SourceFile source, RosterOptions options)
    {
        var read = source.Sheets.FindAll(sheet => sheet.Rows is not null);
        if (read.Count == 0)
        {
            if (source.Sheets.Count == 0)
            {
                throw new RosterException("the workbook has no sheet; export it again");
            }

            var lacking = options.Sheet is null ? "that is not hidden" : MessageText.Quote(options.Sheet);
            throw Advice.Ask($"the workbook has no sheet {lacking}, only {Names(source.Sheets)}", null, Choices(source.Sheets));
        }

        var filled = read.FindAll(sheet => sheet.Rows!.Count > 0);
        if (filled.Count <= 1)
        {
            return [filled.FirstOrDefault(read[0])];
        }

        var headers = filled.ConvertAll(sheet => (Sheet: sheet, Header: new HeaderFinder(sheet.Rows!, options).First()));
        var headed = headers.FindAll(found => found.Header?.Index + 1 < found.Sheet.Rows!.Count);
        var named = headed.FindAll(found => found.Header!.Row.Filled.Any(cell => HeaderWords.Meaning(cell).NamesPeople));
        var likely = (named.Count > 0 ? named : headed).ConvertAll(found => found.Sheet);
        var chosen = filled.FindAll(sheet => likely.Count == 0 || likely.Contains(sheet) || ListsNames(sheet.Rows!));
        if (chosen.Count > 1 && !options.AllSheets)
        {
            var choices = Choices(chosen).Append(new Advice("to read them all", "AllSheets = true"));
            throw Advice.Ask($"the sheets {Names(chosen)} could each be the roster", null, choices);
        }

        return chosen;
    }

    private static IEnumerable<Advice> Choices(List<Sheet> sheets) =>
        sheets.Take(MostOffered).Select(sheet => new Advice("to read this one", $"Sheet = {Advice.Literal(sheet.Name ?? "")}"));

    private static string Names(List<Sheet> sheets) => Wording.Quoted(sheets.Select(sheet => sheet.Name ?? ""));

    private static bool ListsNames(List<SheetRow> rows) =>
        rows.Count > 2
        && Enumerable.Range(0, 3).Any(column => new ColumnContent(rows, column) is { IsFull: true, IsNames: true, HasWholeNames: true });
}
