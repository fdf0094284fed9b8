namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Plans of dinners, whose guests are found by their family names.</summary>
internal static class Banquets
{
    public const string LongName = "Maximiliane Friederike Wolfeschlegelsteinhausen-Bergerdorff";

    public static ChartRenderOptions Bundled { get; } = new() { Fonts = FontLibrary.Bundled };

    /// <summary>Tables of eight. The first two have titles, and the third has a number for one.</summary>
    public static SeatingPlan Of(Roster guests)
    {
        string[] titles = ["Paris", "Rome", "3"];
        var room = SeatingChart.Measured(30, 24).Title("Barn");
        for (var table = 0; table * 8 < guests.People.Count; table++)
        {
            var place = new TableOptions
            {
                X = 3 + (table % 7 * 4),
                Y = 3 + (table / 7 * 4),
                Seats = 8,
            };
            room = room.RoundTable(table < titles.Length ? place with { Title = titles[table] } : place);
        }

        return SeatingPlan.Create(room.Build(), guests);
    }

    public static SeatingPlan Of(int guests) => Of(PackReadBackTests.People(guests));

    public static string TableOf(SeatAssignment seated, PrintoutHeadings words) =>
        seated.Seat.Table.Title is { Length: > 1 } title ? title : $"{words.Table} {seated.Seat.Label.Split('-')[0]}";

    public static IReadOnlyList<PdfSheet> Print(this SeatingPlan plan, PlanPages pages, PrintoutOptions options) =>
        PdfSheet.ReadAll(plan.ToDocument(pages, options).Render(Bundled));

    public static string Upright(this PdfSheet page) =>
        string.Join(' ', page.Phrases.Where(phrase => !phrase.IsUpsideDown).Select(phrase => phrase.Text.Trim()));
}
