using Sitdown.Core;
using Sitdown.Layout;
using Sitdown.Styles;

namespace Sitdown.Printing;

/// <summary>Where the pieces of a sheet lie, across it or down it, in points.</summary>
internal sealed record SheetAxis(int Count, double Start, double Size, double Step)
{
    private const int MostPieces = 100;
    private const double UsualMargin = 15 * 72 / 25.4;

    // The measures on a packet are rounded.
    private const double Tolerance = 0.5;

    public static SheetAxis Across(ChartSheet sheet, double paper) =>
        Of(sheet.Across, sheet.Left, sheet.Width, sheet.StepX, paper, ("Across", "Left", "Width", "StepX"));

    public static SheetAxis Down(ChartSheet sheet, double paper) =>
        Of(sheet.Down, sheet.Top, sheet.Height, sheet.StepY, paper, ("Down", "Top", "Height", "StepY"));

    public double StartOf(int piece) => Start + (piece * Step);

    /// <summary>The edges of the pieces from one to another. Two pieces that touch share one.</summary>
    public List<double> Cuts(int first, int last)
    {
        var starts = Enumerable.Range(first, last - first + 1).Select(StartOf).ToList();
        var ends = Step - Size < Tolerance ? [starts[^1] + Size] : starts.ConvertAll(start => start + Size);
        return [.. starts.Concat(ends).Order()];
    }

    private static SheetAxis Of(
        int count,
        ChartLength? statedStart,
        ChartLength? statedSize,
        ChartLength? statedStep,
        double paper,
        (string Count, string Start, string Size, string Step) names
    )
    {
        if (count is < 1 or > MostPieces)
        {
            var message = MessageText.Text($"{names.Count}: {count} is out of range; it must be from 1 to {MostPieces}");
            throw new SeatingChartException(DiagnosticId.OutOfRange, message);
        }

        var margin = Points(statedStart, LengthRule.Plain, names.Start);
        var pitch = Points(statedStep, LengthRule.NotZero, names.Step);
        var size = Points(statedSize, LengthRule.NotZero, names.Size) ?? pitch ?? (paper - (2 * (margin ?? UsualMargin))) / count;
        var step = pitch ?? size;
        if (count > 1 && step < size - Tolerance)
        {
            var cause = $"{names.Step} is less than {names.Size}, so the pieces would overlap";
            throw LayoutErrors.NoRoom($"{cause}; it reaches from the start of one piece to the start of the next, and is not the gap");
        }

        if (size <= 0)
        {
            throw LayoutErrors.NoRoom($"the margins of the sheet leave no room for its pieces; make {names.Start} smaller");
        }

        var span = ((count - 1) * step) + size;
        var needed = (margin ?? 0) + span;
        if (needed > paper + Tolerance)
        {
            var cause = MessageText.Text($"the pieces of the sheet need {needed:0.#}pt, but the paper has {paper:0.#}pt");
            throw LayoutErrors.NoRoom($"{cause}; make {names.Count}, {names.Size} or {names.Start} smaller, or the Paper larger");
        }

        return new SheetAxis(count, margin ?? (paper - span) / 2, size, step);
    }

    private static double? Points(ChartLength? length, LengthRule rule, string name) =>
        length?.Checked(rule | LengthRule.NoEm, name).Resolve(0);
}
