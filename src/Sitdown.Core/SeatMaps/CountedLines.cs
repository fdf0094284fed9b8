namespace Sitdown.Core;

/// <summary>
/// In a map that is typed with spaces, a fixture is as wide as its text. But a line such as "[Driver] . . [Door] [Door]" above five columns
/// of seats writes out each of its cells, and is counted.
/// </summary>
internal static class CountedLines
{
    public static List<List<MapCell>> Narrowed(List<List<MapCell>> lines)
    {
        var width = lines.Where(line => !line.Exists(IsFixture)).Select(line => line[line.Count - 1].LastColumn).DefaultIfEmpty().Max();
        return lines.ConvertAll(line => IsCounted(line, width) ? Counted(line) : line);
    }

    private static bool IsFixture(MapCell cell) => cell.Token.IsFixture;

    /// <summary>
    /// By their texts its cells would stick out, and by their number they end with the seats, or a dot counts on after a fixture.
    /// </summary>
    private static bool IsCounted(List<MapCell> line, int width)
    {
        var counted = line[0].Column + line.Count - 1;
        var countsOn = line.SkipWhile(cell => !IsFixture(cell)).Any(cell => cell.Token.IsFloor);
        return line.Count > 1 && line[line.Count - 1].LastColumn > width && (counted == width || (counted < width && countsOn));
    }

    private static List<MapCell> Counted(List<MapCell> line) =>
        [.. line.Select((cell, index) => new MapCell(cell.Token, line[0].Column + index))];
}
