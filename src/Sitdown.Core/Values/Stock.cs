namespace Sitdown.Core;

/// <summary>
/// A sheet of labels or cards that shops sell. Its lengths are in one unit, and a folded card's are those of the open card.
/// </summary>
internal sealed record Stock(
    string Name,
    string Paper,
    LengthUnit Unit,
    (int Across, int Down) Count,
    (double Width, double Height) Size,
    (double Left, double Top) Start,
    (double X, double Y) Step,
    bool IsFolded = false
)
{
    private const string Letter = "us-letter";
    private const string A4 = "a4";

    public static IReadOnlyList<Stock> All { get; } =
    [
        new("Avery 5160", Letter, LengthUnit.Inches, (3, 10), (2.625, 1), (0.1875, 0.5), (2.75, 1)),
        new("Avery 5162", Letter, LengthUnit.Inches, (2, 7), (4, 1.3333), (0.15625, 0.8333), (4.1875, 1.3333)),
        new("Avery 5163", Letter, LengthUnit.Inches, (2, 5), (4, 2), (0.15625, 0.5), (4.1875, 2)),
        new("Avery 5164", Letter, LengthUnit.Inches, (2, 3), (4, 3.3333), (0.15625, 0.5), (4.1875, 3.3333)),
        new("Avery 5305", Letter, LengthUnit.Inches, (1, 2), (8.5, 5), (0, 0.5), (8.5, 5), IsFolded: true),
        new("Avery 5371", Letter, LengthUnit.Inches, (2, 5), (3.5, 2), (0.75, 0.5), (3.5, 2)),
        new("Avery 5388", Letter, LengthUnit.Inches, (1, 3), (5, 3), (1.75, 1), (5, 3)),
        new("Avery 5395", Letter, LengthUnit.Inches, (2, 4), (3.375, 2.3333), (0.6875, 0.5833), (3.75, 2.5)),
        new("Avery C32011", A4, LengthUnit.Millimeters, (2, 5), (85, 54), (15, 13.5), (95, 54)),
        new("Avery C32015", A4, LengthUnit.Millimeters, (2, 4), (85, 54), (17, 31.5), (91, 60)),
        new("Avery L4785", A4, LengthUnit.Millimeters, (2, 5), (80, 50), (17.5, 13.5), (95, 55)),
        new("Avery L7160", A4, LengthUnit.Millimeters, (3, 7), (63.5, 38.1), (7.21, 15.15), (66.04, 38.1)),
        new("Avery L7161", A4, LengthUnit.Millimeters, (3, 6), (63.5, 46.6), (7.21, 8.7), (66.04, 46.6)),
        new("Avery L7162", A4, LengthUnit.Millimeters, (2, 8), (99.1, 33.9), (4.65, 12.9), (101.6, 33.9)),
        new("Avery L7163", A4, LengthUnit.Millimeters, (2, 7), (99.1, 38.1), (4.65, 15.15), (101.6, 38.1)),
        new("Avery L7165", A4, LengthUnit.Millimeters, (2, 4), (99.1, 67.7), (4.65, 13.1), (101.6, 67.7)),
        new("Avery L7414", A4, LengthUnit.Millimeters, (2, 5), (90, 52), (15, 18.5), (90, 52)),
    ];

    /// <summary>Letter case and spaces do not count.</summary>
    public static ValueDiagnostic? Parse(string text, out Stock? stock)
    {
        stock = All.FirstOrDefault(known => KeyOf(known.Name) == KeyOf(text));
        if (stock is not null)
        {
            return null;
        }

        // A number that is only close belongs to a sheet of another size, so it is not suggested.
        var suggestion = All.FirstOrDefault(known => NumberOf(known.Name) == NumberOf(text))?.Name;
        var names = string.Join(", ", All.Select(known => known.Name));
        var advice = $"use one of {names}, or give a new ChartSheet the measures on the packet";
        return ValueDiagnostic.NotA(DiagnosticId.UnknownPaper, "a known sheet", Word.Trimmed(text), suggestion, advice);
    }

    private static string KeyOf(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();

    private static string NumberOf(string name) => string.Concat(name.Where(char.IsDigit));
}
