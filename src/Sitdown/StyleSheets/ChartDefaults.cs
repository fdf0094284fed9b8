using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The defaults that differ between kinds of chart, and with the size of their seats.</summary>
/// <param name="TableStroke">The outline of a table.</param>
internal sealed record ChartDefaults(Stroke TableStroke)
{
    // In points.
    private const double GridStroke = 2;
    private const double ThinnestStroke = 0.25;

    // The outline of a table in a scaled chart, in em. A hall has many small desks, which need finer lines.
    private const double ScaledStroke = 0.1;
    private const double ScaledStrokeInHall = 0.075;

    // The text of a fixture, in em of the names and, beside small seats, at most in em of the lines or in points.
    private const double FixtureShare = 0.8;
    private const double FixtureOverLines = 1.1;
    private const double EasyFixtureSize = 10;

    public static Rgba PlanColor { get; } = Rgba.FromRgb(0x3A3F47);

    public static Rgba PlanTableFill { get; } = Rgba.FromRgb(0xFBF7EE);

    /// <summary>The padding of the title, or null for the usual one.</summary>
    public Sides? TitleInset { get; private init; }

    public Rgba? TableFill { get; private init; }

    public Length FixtureRadius { get; private init; } = Length.Em(0.25);

    public Length FixtureSize { get; private init; } = Length.Em(FixtureShare);

    public Length TableTitleSize { get; private init; } = Length.Em(0.8);

    /// <summary>What all text starts from, under the style of a document.</summary>
    public TextFormat Text { get; private init; } = TextFormat.Default;

    /// <summary>The look of the Typst package.</summary>
    private static ChartDefaults Grid { get; } = new(new Stroke(Length.Points(GridStroke), null, null));

    /// <summary>For names that have little room.</summary>
    private static TextFormat CloseText { get; } = TextFormat.Default with { DefaultLeading = 0.4 };

    public static ChartDefaults Of(ChartMetrics metrics, ChartScale? scale) =>
        (metrics.Kind, scale) switch
        {
            (ElementKind.MeasuredRoom, _) => Measured(scale?.PaperFactor ?? 1),
            (_, null) => Grid,
            _ => ScaledGrid(metrics, scale),
        };

    /// <summary>An architect's plan.</summary>
    private static ChartDefaults Measured(double paperFactor) =>
        new(new Stroke(Length.Points(0.7 * paperFactor), null, PlanColor))
        {
            TitleInset = RoomyTitle(paperFactor),
            TableFill = PlanTableFill,
            TableTitleSize = Length.Em(1),
            FixtureRadius = Length.Points(1.5 * paperFactor),
            Text = CloseText,
        };

    private static ChartDefaults ScaledGrid(ChartMetrics metrics, ChartScale scale)
    {
        var share = metrics.Kind == ElementKind.SeatMap ? ScaledStrokeInHall : ScaledStroke;
        var stroke = Math.Clamp(share * scale.LineEm, ThinnestStroke, GridStroke * scale.PaperFactor);
        var fixtureSize = Math.Min(FixtureShare * scale.Em, Math.Max(FixtureOverLines * scale.LineEm, EasyFixtureSize));
        return new ChartDefaults(new Stroke(Length.Points(stroke), null, null))
        {
            TitleInset = RoomyTitle(scale.PaperFactor),
            FixtureRadius = Length.Points(scale.LineEm / 4),
            FixtureSize = Length.Points(fixtureSize),
            TableTitleSize = Length.Em(fixtureSize / scale.Em),
            Text = CloseText,
        };
    }

    /// <summary>Where no wide gutter keeps the title off the tables.</summary>
    private static Sides RoomyTitle(double paperFactor)
    {
        var side = Length.Points(5 * paperFactor);
        return new Sides(side, side, Length.Points(12 * paperFactor), side);
    }
}
