using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Picks the sheets of a workbook, or the tables of a web page, that hold the roster.</summary>
internal static class SheetChoice
{
    public static List<Sheet> Of(SourceFile source, RosterOptions options, ReadingLog log)
    {
        var read = source.Sheets.FindAll(sheet => sheet.Rows is not null);
        if (read.Count == 0)
        {
            var lacking = options.Sheet is null ? "that is not hidden" : MessageText.Quote(options.Sheet);
            throw new RosterException($"the workbook has no sheet {lacking}; set RosterOptions.Sheet to one of {Names(source.Sheets)}");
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
        var chosen = likely.Count > 0 ? likely : filled;
        if (chosen.Count > 1 && !options.AllSheets)
        {
            throw new RosterException(
                $"the sheets {Names(chosen)} could each be the roster; set RosterOptions.Sheet, or AllSheets to read them all"
            );
        }

        var unread = filled.Except(chosen).Where(sheet => options.AllSheets || ListsNames(sheet.Rows!)).ToList();
        if (unread.Count > 0)
        {
            log.Note(
                1,
                $"{Names(unread)} may list people too, but only sheets with a header for names are read; add one, or set RosterOptions.Sheet"
            );
        }

        return chosen;
    }

    private static string Names(List<Sheet> sheets) => Wording.Quoted(sheets.Select(sheet => sheet.Name ?? ""));

    private static bool ListsNames(List<SheetRow> rows) =>
        rows.Count > 2
        && Enumerable.Range(0, 3).Any(column => new ColumnContent(rows, column) is { IsFull: true, IsNames: true, HasWholeNames: true });
}
