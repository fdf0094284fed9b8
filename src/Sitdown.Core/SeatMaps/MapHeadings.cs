namespace Sitdown.Core;

/// <summary>Finds the headings of rows and columns that came along when a map was pasted.</summary>
internal sealed class MapHeadings
{
    /// <param name="lines">The labels of each line that may hold seats.</param>
    public MapHeadings(List<List<MapCell>> lines)
    {
        if (!lines.Exists(line => line.Exists(IsHeadingLike)))
        {
            return;
        }

        var composed = lines
            .SelectMany(line => line)
            .Select(cell => LabelParts.Of(cell.Token.Text))
            .Where(parts => parts.Count > 1)
            .ToList();
        var named = new HashSet<string>(composed.SelectMany(parts => parts), StringComparer.OrdinalIgnoreCase);
        bool NamesParts(List<MapCell> line) =>
            ColumnHeadingsIn(line) is { } headings
            && composed.Count >= headings.Count
            && 2 * headings.Count(cell => named.Contains(NameOf(cell))) > headings.Count;

        var isCrossed = IsCrossed(lines);
        List<MapCell>[] ends = [lines[0], lines[lines.Count - 1]];
        OfColumns.AddRange(ends.Distinct().Where(line => NamesParts(line) || (isCrossed && line == lines[0])));
        var body = lines.Except(OfColumns).ToList();
        OfRows.AddRange(body.SelectMany(NamingTheirLine));
        if (OfRows.Count == 0)
        {
            AddSide(body, line => line[0], isCrossed);
            AddSide(body, line => line[line.Count - 1], isSure: false);
        }
    }

    /// <summary>The lines that hold the headings of columns.</summary>
    public List<List<MapCell>> OfColumns { get; } = [];

    public List<MapCell> OfRows { get; } = [];

    /// <summary>The headings, if a line has only numbers or only letters, perhaps after a word such as "Row" in the corner.</summary>
    public static List<MapCell>? ColumnHeadingsIn(List<MapCell> line)
    {
        var hasCorner = line.Count > 0 && !IsHeadingLike(line[0]) && line[0].Token.IsBareLabel && !line[0].Token.Text.Any(char.IsDigit);
        var headings = hasCorner ? line.GetRange(1, line.Count - 1) : line;
        return headings.Count > 1 && AreOfOneKind(headings) ? headings : null;
    }

    /// <summary>The "B" of "B" and of "Row B".</summary>
    private static string NameOf(MapCell cell)
    {
        var text = cell.Token.Text;
        var space = text.IndexOf(' ');
        return (space > 0 && MapWords.IsRow(text.Substring(0, space)) ? text.Substring(space + 1) : text).TrimEnd(':');
    }

    private static bool IsHeadingLike(MapCell cell) => cell.Token.IsBareLabel && LabelParts.PlaceOf(NameOf(cell)) is not null;

    private static bool IsNumber(MapCell cell) => LabelParts.IsNumber(NameOf(cell));

    private static bool AreOfOneKind(List<MapCell> cells) =>
        cells.TrueForAll(cell => IsHeadingLike(cell) && IsNumber(cell) == IsNumber(cells[0]));

    /// <summary>Up or down by one, or by two where a letter such as I is skipped.</summary>
    private static bool IsSeries(List<MapCell> cells)
    {
        var places = AreOfOneKind(cells) ? cells.ConvertAll(cell => LabelParts.PlaceOf(NameOf(cell))!.Value) : [];
        return places.Count > 1 && places.Zip(places.Skip(1), (first, next) => Math.Abs(next - first)).All(step => step is 1 or 2);
    }

    /// <summary>Letters along the top and numbers down the side, as a spreadsheet has them, or the other way round.</summary>
    private static bool IsCrossed(List<List<MapCell>> lines)
    {
        var side = lines.Skip(1).Select(line => line[0]).ToList();
        return ColumnHeadingsIn(lines[0]) is { } top
            && IsSeries(top)
            && IsSeries(side)
            && IsNumber(top[0]) != IsNumber(side[0])
            && side.TrueForAll(cell => cell.Column < top[0].Column);
    }

    /// <summary>The "B" beside or between "B1" and "B2". A "12" beside "12A" alone is a seat.</summary>
    private static IEnumerable<MapCell> NamingTheirLine(List<MapCell> line)
    {
        var headings = line.FindAll(cell => IsHeadingLike(cell) && !MapWords.IsMark(cell.Token.Text));
        if (headings.Count == 0)
        {
            return [];
        }

        var name = NameOf(headings[0]);
        var seats = line.FindAll(cell => !IsHeadingLike(cell) && cell.Token.Text.Any(char.IsDigit));
        var isShared =
            headings.TrueForAll(cell => NameOf(cell) == name)
            && seats.TrueForAll(seat => LabelParts.Of(seat.Token.Text).Contains(name, StringComparer.OrdinalIgnoreCase));
        var rowWords = line.Where(cell => cell.Token.IsBareLabel && MapWords.IsRow(cell.Token.Text));
        var leastSeats = IsNumber(headings[0]) ? 2 : 1;
        return isShared && seats.Count >= leastSeats ? headings.Concat(rowWords) : [];
    }

    /// <summary>A series of letters beside seats that have numbers, or of numbers beside seats that have none of that form.</summary>
    private void AddSide(List<List<MapCell>> body, Func<List<MapCell>, MapCell> edgeOf, bool isSure)
    {
        var side = body.ConvertAll(line => edgeOf(line));
        var taken = new HashSet<MapCell>(OfRows);
        bool StandsOut(List<MapCell> line)
        {
            var others = line.FindAll(cell => NameOf(cell) != NameOf(edgeOf(line)) && !taken.Contains(cell));
            var seats = others.FindAll(cell => !MapWords.IsMark(cell.Token.Text));
            var hasSeats = seats.Count < others.Count || seats.Exists(cell => cell.Token.Text.Any(char.IsDigit));
            return hasSeats && !seats.Exists(cell => IsHeadingLike(cell) && IsNumber(cell) == IsNumber(side[0]));
        }

        if (IsSeries(side) && (isSure || body.TrueForAll(StandsOut)))
        {
            OfRows.AddRange(side);
        }
    }
}
