using Sitdown.Core;

namespace Sitdown;

/// <summary>A sheet of cards or labels, for <see cref="ChartDocument.AddCards"/>. Pieces are filled row by row.</summary>
/// <example>
/// <code>
/// var badges = ChartSheet.Named("Avery 5395") with { Skip = 3 };
/// var tents = new ChartSheet { Across = 2, Down = 3, Folded = true, CutMarks = true };
/// </code>
/// </example>
public sealed record ChartSheet
{
    /// <summary>The paper, as in <see cref="PageSetup.Paper"/>. The default is <c>a4</c>.</summary>
    public string? Paper { get; init; }

    /// <summary>Whether the paper lies on its long side. By default it is upright.</summary>
    public bool Landscape { get; init; }

    /// <summary>The pieces in a row. The default is 1.</summary>
    public int Across { get; init; } = 1;

    /// <summary>The number of rows. The default is 1.</summary>
    public int Down { get; init; } = 1;

    /// <summary>
    /// The width of a piece. By default the pieces fill the paper but for a margin of <see cref="Left"/>, or 15mm, on both sides.
    /// </summary>
    public ChartLength? Width { get; init; }

    /// <summary>
    /// The height of a piece before it is folded. By default they fill the paper but for a margin of <see cref="Top"/>, or 15mm.
    /// </summary>
    public ChartLength? Height { get; init; }

    /// <summary>From the paper's left edge to the first piece. By default the pieces are centred.</summary>
    public ChartLength? Left { get; init; }

    /// <summary>From the paper's top edge to the first piece. By default the pieces are centred.</summary>
    public ChartLength? Top { get; init; }

    /// <summary>From the left edge of a piece to that of the next. By default they touch.</summary>
    public ChartLength? StepX { get; init; }

    /// <summary>From the top edge of a piece to that of the one below. By default they touch.</summary>
    public ChartLength? StepY { get; init; }

    /// <summary>Whether a piece is folded to stand up. You draw its lower half, which is repeated upside down in the upper one.</summary>
    public bool Folded { get; init; }

    /// <summary>Whether marks show where to cut and to fold.</summary>
    public bool CutMarks { get; init; }

    /// <summary>How many pieces the first sheet has already lost.</summary>
    public int Skip { get; init; }

    /// <summary>A sheet that shops sell, such as <c>Avery L7160</c>. Letter case and spaces do not count.</summary>
    /// <exception cref="SeatingChartException">The name is not known. The message lists those that are.</exception>
    public static ChartSheet Named(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        SeatingChartException.ThrowIf(Stock.Parse(name, out var stock));
        return new ChartSheet
        {
            Paper = stock!.Paper,
            Across = stock.Count.Across,
            Down = stock.Count.Down,
            Width = LengthOf(stock.Size.Width),
            Height = LengthOf(stock.Size.Height),
            Left = LengthOf(stock.Start.Left),
            Top = LengthOf(stock.Start.Top),
            StepX = LengthOf(stock.Step.X),
            StepY = LengthOf(stock.Step.Y),
            Folded = stock.IsFolded,
        };

        ChartLength LengthOf(double value) => new(new Length(value, stock.Unit));
    }
}
