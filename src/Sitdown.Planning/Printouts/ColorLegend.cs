using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>The colour of each value of a column, which is the same in every room.</summary>
internal sealed class ColorLegend
{
    // In points.
    private const double LargestText = 10;

    // In em: a swatch with its gap, and the space after an entry.
    private const double SwatchWidth = 1.9;
    private const double Space = 1.3;

    // Pale enough for black text. The first ones differ in lightness too, for copies in grey and for the colour-blind.
    private static readonly ChartColor[] Palette =
    [
        "#a9d3f5",
        "#fff1b0",
        "#f5b9a8",
        "#c9ebcb",
        "#d5c3ee",
        "#e4e4e4",
        "#ffd39b",
        "#9fdcd6",
        "#f9d4e8",
        "#d3da93",
        "#d9c2a7",
        "#ddf0ff",
    ];

    private static readonly ChartStroke SwatchOutline = "0.5pt #555555";

    private readonly string _column;
    private readonly Dictionary<string, ChartColor> _colors;

    public ColorLegend(PrintJob job, string column)
    {
        _column = job.Plan.Roster.Column(column);
        var values = ValuesOf(job.People);
        var colors = job.Options.Colors ?? Palette;
        if (values.Count > colors.Count)
        {
            throw new SeatingPlanException(
                $"the column {MessageText.Quote(_column)} has {MessageText.Count(values.Count, "value")}, but there are only "
                    + $"{MessageText.Count(colors.Count, "colour")}; give more in PrintoutOptions.Colors, or colour by another column"
            );
        }

        _colors = values.Zip(colors).ToDictionary(StringComparer.OrdinalIgnoreCase);
    }

    public BlockStyle? StyleOf(PrintedPerson person) =>
        _colors.TryGetValue(person.Entry.Cell(_column), out var color) ? new BlockStyle { Fill = color } : null;

    /// <summary>Draws the key to the colours of some people, on one line.</summary>
    public void Draw(PageCanvas canvas, Box line, IEnumerable<PrintedPerson> people)
    {
        var values = ValuesOf(people);
        var headingWidth = WidthInEm(canvas, _column, isBold: true);
        var widths = values.ConvertAll(value => WidthInEm(canvas, value, isBold: false));
        var totalWidth = headingWidth + widths.Sum() + (values.Count * (SwatchWidth + Space));
        var em = Math.Min(LargestText, line.Width / totalWidth);

        canvas.Write(_column, new TextLook(em, IsBold: true), line with { Width = headingWidth * em });
        var x = line.X + ((headingWidth + Space) * em);
        foreach (var (value, width) in values.Zip(widths))
        {
            canvas.Fill(new Box(x, line.CenterY - (0.55 * em), 1.5 * em, 1.1 * em), _colors[value], SwatchOutline);
            canvas.Write(value, new TextLook(em), line with { X = x + (SwatchWidth * em), Width = width * em });
            x += (SwatchWidth + width + Space) * em;
        }
    }

    private static double WidthInEm(PageCanvas canvas, string text, bool isBold) => canvas.WidthInEm(text, isBold) + 0.1;

    private List<string> ValuesOf(IEnumerable<PrintedPerson> people)
    {
        var values = people.Select(person => person.Entry.Cell(_column)).Where(value => value.Length > 0);
        return [.. values.Distinct(StringComparer.OrdinalIgnoreCase).Order(NaturalOrder.Labels)];
    }
}
