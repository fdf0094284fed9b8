using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Printouts;

/// <summary>The colour of each value of a column, which is the same in every room.</summary>
internal sealed class ColorKey
{
    // Pale enough for black text. The first ones differ in lightness too, for copies in grey and for the colour-blind.
    private static readonly int[] Palette =
    [
        0xA9D3F5,
        0xFFF1B0,
        0xF5B9A8,
        0xC9EBCB,
        0xD5C3EE,
        0xE4E4E4,
        0xFFD39B,
        0x9FDCD6,
        0xF9D4E8,
        0xD3DA93,
        0xD9C2A7,
        0xDDF0FF,
    ];

    private readonly string _column;
    private readonly Dictionary<string, ChartColor> _colors;

    public ColorKey(PrintJob job, string column)
    {
        _column = job.Plan.Roster.Column(column);
        var values = ValuesOf(job.Guests);
        var colors = job.Options.Colors ?? Array.ConvertAll(Palette, rgb => new ChartColor(Rgba.FromRgb(rgb)));
        _colors =
            values.Count <= colors.Count
                ? values.Zip(colors).ToDictionary(StringComparer.OrdinalIgnoreCase)
                : throw new SeatingPlanException(
                    $"the column {MessageText.Quote(_column)} has {MessageText.Count(values.Count, "value")}, but there are only "
                        + $"{MessageText.Count(colors.Count, "colour")}; give more in PrintoutOptions.Colors, or colour by another column"
                );
    }

    public BlockStyle? StyleOf(Guest guest) =>
        _colors.TryGetValue(guest.Person.Cell(_column), out var color) ? new BlockStyle { Fill = color } : null;

    /// <summary>Draws the key to the colours of some people, on one line.</summary>
    public void Draw(Sheet sheet, Box line, IEnumerable<Guest> guests)
    {
        // In em: a swatch with its gap, and the space after an entry.
        const double Swatch = 1.9,
            Space = 1.3,
            Size = 10;
        var values = ValuesOf(guests);
        var widths = values
            .Prepend(_column)
            .Select(text => (sheet.WidthOf(text, new Look(Size, IsBold: text == _column)) / Size) + 0.1)
            .ToList();
        var em = Math.Min(Size, line.Width / (widths.Sum() + (values.Count * (Swatch + Space))));
        sheet.Write(_column, new Look(em, IsBold: true), line with { Width = widths[0] * em });
        var x = line.X + ((widths[0] + Space) * em);
        foreach (var (value, width) in values.Zip(widths.Skip(1)))
        {
            sheet.Fill(new Box(x, line.CenterY - (0.55 * em), 1.5 * em, 1.1 * em), _colors[value].Value, new Pen(0.5, Sheet.Muted));
            sheet.Write(value, new Look(em), line with { X = x + (Swatch * em), Width = width * em });
            x += (Swatch + width + Space) * em;
        }
    }

    private List<string> ValuesOf(IEnumerable<Guest> guests) =>
        [
            .. guests
                .Select(guest => guest.Person.Cell(_column))
                .Where(value => value.Length > 0)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(NaturalOrder.Instance),
        ];
}
