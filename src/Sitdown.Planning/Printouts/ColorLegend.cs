namespace Sitdown.Printouts;

/// <summary>The colour of each value of a column, which is the same in every room.</summary>
internal sealed class ColorLegend
{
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
                $"the column '{_column}' has more values ({values.Count}) than there are colours ({colors.Count}); "
                    + "give more in PrintoutOptions.Colors, or colour by another column"
            );
        }

        _colors = values.Zip(colors).ToDictionary(StringComparer.OrdinalIgnoreCase);
    }

    public SeatingChart Paint(SeatingChart chart, IEnumerable<PrintedPerson> people)
    {
        foreach (var person in people)
        {
            if (_colors.TryGetValue(person.Entry.Cell(_column), out var color))
            {
                chart = chart.WithSeatStyle(person.Seat.Label, new BlockStyle { Fill = color });
            }
        }

        return chart;
    }

    /// <summary>The key to the colours of some people, or null if none of them has one.</summary>
    public ColorKey? KeyFor(IEnumerable<PrintedPerson> people)
    {
        var entries = ValuesOf(people).ConvertAll(value => (value, new BlockStyle { Fill = _colors[value] }));
        return entries.Count == 0 ? null : new ColorKey(_column, entries);
    }

    private List<string> ValuesOf(IEnumerable<PrintedPerson> people)
    {
        var values = people.Select(person => person.Entry.Cell(_column)).Where(value => value.Length > 0);
        return [.. values.Distinct(StringComparer.OrdinalIgnoreCase).Order(ChartOrder.Labels)];
    }
}
