using Sitdown.Core;

namespace Sitdown.Preview.Drawing;

/// <summary>
/// As much of a chart as can be drawn in spite of its errors. Items that do not fit stay, and what has no meaning is left out.
/// </summary>
internal sealed class Draft
{
    // One mistake can hide another, and leaving a relation out leaves its Gap over.
    private const int MostRounds = 8;

    // For each element that is left, its index in what was written.
    private readonly List<int> _origins;

    private Draft(ChartDescription written, CheckResult result)
    {
        Written = written;
        Diagnostics = result.Diagnostics;
        _origins = [.. Enumerable.Range(0, written.Elements.Count)];
        var description = written;
        for (var round = 0; round < MostRounds && Simplify(description, result) is { } simpler; round++)
        {
            description = simpler;
            result = ChartChecker.Check(description, withAdvice: false);
        }

        Grid = new Cells(1, 1, result.Placement?.Columns ?? 1, result.Placement?.Rows ?? 1);
        Room = result.Room ?? Assemble(description, result);
    }

    public ChartDescription Written { get; }

    /// <summary>Those of all that was written.</summary>
    public IReadOnlyList<DiagnosticInfo> Diagnostics { get; }

    /// <summary>Null if nothing can be drawn. Its elements are counted without those that are left out.</summary>
    public Room? Room { get; }

    /// <summary>The cells that the chart has. <see cref="Room"/> has more if an item runs past them.</summary>
    public Cells Grid { get; }

    public static Draft Of(ChartDescription written) => new(written, ChartChecker.Check(written));

    /// <summary>The index in <see cref="Written"/> of an element of <see cref="Room"/>.</summary>
    public int OriginOf(int element) => _origins[element];

    /// <summary>A written element with numbers in place of its relations, or null if it is not drawn.</summary>
    public Element? Arranged(int written)
    {
        var index = _origins.BinarySearch(written);
        return index < 0 ? null : Room?.Description.Elements[index];
    }

    private static bool CanBeDrawn(DiagnosticInfo error, CheckResult result)
    {
        var isOfFurniture =
            error.Id
            is DiagnosticId.Overlap
                or DiagnosticId.SpanOverflow
                or DiagnosticId.RepeatedLabel
                or DiagnosticId.TooManyNames
                or DiagnosticId.LabelCount;
        return error is LayoutDiagnostic || (isOfFurniture && result.Placement is UnfitPlacement);
    }

    private Room? Assemble(ChartDescription description, CheckResult result)
    {
        if (result.Placement is null || result.Diagnostics.Any(found => found.Id == DiagnosticId.TooLarge))
        {
            return null;
        }

        if (result.Placement is UnfitPlacement unfit)
        {
            return RoomAssembler.Assemble(unfit.Arranged, MeasuredPlacement.Unchecked(unfit.Arranged), new DiagnosticBag());
        }

        // The grid grows until it holds the items that ran past its edge.
        var all = result.Diagnostics.OfType<LayoutDiagnostic>().Aggregate(Grid, (cells, error) => cells.Union(error.Wanted));
        var grown = result.Placement with { Columns = all.Columns, Rows = all.Rows };
        var withoutTracks = description.Replace(0, description.Chart.Without(ChartKeys.ColumnWidths).Without(ChartKeys.RowHeights));
        return grown.Items.Count == 0 && all == Grid ? null : RoomAssembler.Assemble(withoutTracks, grown, new DiagnosticBag());
    }

    /// <summary>Leaves out each property that is at fault, or else its element. Null if there is nothing to leave out.</summary>
    private ChartDescription? Simplify(ChartDescription description, CheckResult result)
    {
        var elements = description.Elements.ToList();
        var removed = new SortedSet<int>();
        var errors = result.Diagnostics.Where(found => found.Severity == DiagnosticLevel.Error && !CanBeDrawn(found, result));
        foreach (var (index, key, _, _, _) in errors.Select(error => error.SourcePosition))
        {
            if (key is { IsRequired: false } && description.Elements[index].Has(key))
            {
                elements[index] = elements[index].Without(key);
            }
            else if (index > 0)
            {
                removed.Add(index);
            }
        }

        foreach (var index in removed.Reverse())
        {
            elements.RemoveAt(index);
            _origins.RemoveAt(index);
        }

        return elements.SequenceEqual(description.Elements) ? null : new ChartDescription(elements.ToArray());
    }
}
