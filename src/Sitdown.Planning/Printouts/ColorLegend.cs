namespace Sitdown.Printouts;

/// <summary>The shade of each value of a column, which is the same in every room. Many numbers get a scale.</summary>
internal sealed class ColorLegend
{
    // A note is grey under a black name, and as dark as any other.
    private static readonly TextStyle NearlyBlack = new() { Fill = "#111111" };

    private readonly string _column;
    private readonly Func<PrintedPerson, string> _cellOf;
    private readonly TextStyle? _onDarkShade;
    private readonly List<KeyEntry> _entries = [];
    private readonly Dictionary<string, KeyEntry> _entryOfValue = new(StringComparer.OrdinalIgnoreCase);

    private ColorLegend(PrintJob job, string column, Func<PrintedPerson, string> cellOf)
    {
        _column = column;
        _cellOf = cellOf;
        _onDarkShade = job.Options.Text?.Fill is null ? NearlyBlack : null;
        var cells = job.Everyone.Select(cellOf).Where(cell => cell.Length > 0);
        var values = cells.Distinct(StringComparer.OrdinalIgnoreCase).Order(ChartOrder.Labels).ToList();
        var own = job.Options.Colors?.Select(color => new SeatShade(color)).ToList();
        var shades = own ?? SeatShade.ForCategories;
        var scale = own ?? SeatShade.ForNumbers;
        var bands = values.Count > shades.Count ? NumberBands.Of(values, scale.Count) : [];

        // Words among the numbers, such as "absent", take the shades that have an outline.
        var words = values.Except(bands.SelectMany(band => band)).ToList();
        var spare = shades.Skip(bands.Count).ToList();
        if (words.Count > spare.Count || bands.Count > scale.Count)
        {
            throw new SeatingPlanException(
                $"the column '{_column}' has more values ({values.Count}) than there are colours ({shades.Count}); "
                    + "give more in PrintoutOptions.Colors, or colour by another column"
            );
        }

        foreach (var (band, shade) in bands.Zip(scale).Concat(words.Select(word => new List<string> { word }).Zip(spare)))
        {
            _entries.Add(new KeyEntry(band.Count == 1 ? band[0] : $"{band[0]} – {band[^1]}", shade));
            band.ForEach(value => _entryOfValue.Add(value, _entries[^1]));
        }
    }

    /// <summary>
    /// The colours of the column that was asked for, or else of the versions, which then show on a map without names too.
    /// </summary>
    public static ColorLegend? Of(PrintJob job)
    {
        if (job.Options.ColorBy is { } asked)
        {
            // Of several values, such as the papers of a clash, the first counts.
            var column = job.Plan.Roster.Column(asked);
            return new ColorLegend(job, column, person => person.Entry.ValuesOf(column) is [var first, ..] ? first : "");
        }

        var versions = job.Plan.Versions.Count;
        var hasColors = versions > 0 && versions <= (job.Options.Colors?.Count ?? SeatShade.ForCategories.Count);
        return hasColors ? new ColorLegend(job, job.Words.Version, person => person.Version!) : null;
    }

    public SeatingChart Paint(SeatingChart chart, IEnumerable<PrintedPerson> people)
    {
        var noted = chart.Seats.Where(seat => seat.Note is not null).Select(seat => seat.Label).ToHashSet(StringComparer.Ordinal);
        foreach (var person in people)
        {
            if (EntryOf(person)?.Shade is { } shade)
            {
                var text = shade.IsDark && noted.Contains(person.Seat.Label) ? _onDarkShade : null;
                chart = chart.WithSeatStyle(person.Seat.Label, shade.Block, text);
            }
        }

        return chart;
    }

    /// <summary>The key to the colours of some people, or null if none of them has one.</summary>
    public ColorKey? KeyFor(IEnumerable<PrintedPerson> people)
    {
        var used = people.Select(EntryOf).ToHashSet();
        var entries = _entries.FindAll(used.Contains);
        return entries.Count == 0 ? null : new ColorKey(_column, entries);
    }

    private KeyEntry? EntryOf(PrintedPerson person) => _entryOfValue.GetValueOrDefault(_cellOf(person));
}
