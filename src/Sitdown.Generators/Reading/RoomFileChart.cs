using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>The room of a <c>[RoomFile]</c>: the elements of the file, followed by those of the other attributes.</summary>
internal sealed class RoomFileChart
{
    private readonly RoomFileContent _file;
    private readonly Element _written;

    // For each element that comes from the file, its index there.
    private readonly List<int> _indexesInFile;

    /// <summary>What the attributes say replaces what the file says, where a room can say it only once.</summary>
    public RoomFileChart(RoomFileContent file, ChartDescription fromAttributes)
    {
        _file = file;
        _written = fromAttributes.Chart;
        var inFile = file.Description!.Elements;
        var replacedKinds = RoomFormat.Singles.Select(single => single.Kind).Where(kind => fromAttributes.IndexOf(kind) >= 0).ToList();
        _indexesInFile = [.. Enumerable.Range(0, inFile.Count).Where(index => !replacedKinds.Contains(inFile[index].Kind))];

        Element[] elements = [.. _indexesInFile.Select(index => inFile[index]), .. fromAttributes.Elements.Skip(1)];
        elements[0] = elements[0].WithAll([.. _written.Properties]);
        Description = new ChartDescription(elements);
    }

    public ChartDescription Description { get; }

    public int CountFromFile => _indexesInFile.Count;

    /// <summary>The place in the file of a position in <see cref="Description"/>, or null if an attribute wrote it.</summary>
    public Location? Locate(SourcePosition position)
    {
        var isOverridden = position is { Element: 0, Property: { } key } && _written.Has(key);
        if (isOverridden || position.Element >= CountFromFile)
        {
            return null;
        }

        return _file.Locate(position with { Element = _indexesInFile[position.Element] });
    }
}
