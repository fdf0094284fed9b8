using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The room of a <c>[RoomFile]</c> or a <c>[RoomLayout]</c>: what it starts from, followed by its other attributes.</summary>
internal sealed class ExtendedChart
{
    private readonly Element _written;

    // For each inherited element, its index in the room that it comes from.
    private readonly List<int> _origins;

    /// <summary>What the attributes say replaces what is inherited, where a room can say it only once.</summary>
    public ExtendedChart(ChartDescription start, ChartDescription fromAttributes)
    {
        _written = fromAttributes.Chart;
        var inherited = start.Elements;
        var replacedKinds = RoomFormat.Singles.Select(single => single.Kind).Where(kind => fromAttributes.IndexOf(kind) >= 0).ToList();
        _origins = [.. Enumerable.Range(0, inherited.Count).Where(index => !replacedKinds.Contains(inherited[index].Kind))];

        Element[] elements = [.. _origins.Select(index => inherited[index]), .. fromAttributes.Elements.Skip(1)];
        elements[0] = elements[0].WithAll([.. _written.Properties]);
        Description = new ChartDescription(elements);
    }

    public ChartDescription Description { get; }

    public int InheritedCount => _origins.Count;

    /// <summary>A position in <see cref="Description"/> as one in the room that it starts from, or null if an attribute wrote it.</summary>
    public SourcePosition? OriginOf(SourcePosition position)
    {
        var isOverridden = position is { Element: 0, Property: { } key } && _written.Has(key);
        return isOverridden || position.Element >= InheritedCount ? null : position with { Element = _origins[position.Element] };
    }
}
