using Sitdown.Core;

namespace Sitdown.CodeFixes.Refactorings;

/// <summary>A sign of a plan, with what it stands for and the first item that has it.</summary>
internal sealed record PlanSign(char Letter, Element Legend, RoomItem Item);

/// <summary>Draws the items of a free chart as a floor plan.</summary>
internal sealed class PlanSketch
{
    // Without the signs of a single desk and of a blocked seat, and those that look like them.
    private const string Letters = "ABCDEFGHIJKLMNPQRSTUVWYZabcdefghijklmnpqrstuvwyz123456789";

    /// <summary>What a legend has no word for.</summary>
    private static readonly PropertyKey[] OwnProperties = [ItemKeys.Id, ItemKeys.Fill, ItemKeys.Stroke, ItemKeys.FontSize];

    private readonly char[][] _rows;
    private readonly List<PlanSign> _signs = [];

    private PlanSketch(Placement placement) =>
        _rows = [.. Enumerable.Range(0, placement.Rows).Select(_ => new string(PlanDrawing.Floor, placement.Columns).ToCharArray())];

    public IEnumerable<string> Lines => _rows.Select(row => new string(row));

    /// <summary>The signs that need a legend.</summary>
    public IEnumerable<PlanSign> Explained => _signs.Where(sign => sign.Legend.Properties.Count > 0);

    /// <summary>The sketch, or null if a plan cannot say all that the items do.</summary>
    public static PlanSketch? Of(Placement placement)
    {
        var sketch = new PlanSketch(placement);
        var items = placement
            .Items.Where(item => item.Shape != FurnitureKind.Floor)
            .OrderBy(item => item.Cells.Row)
            .ThenBy(item => item.Cells.Column);
        return items.All(item => CanBeDrawn(item) && sketch.TryDraw(item)) ? sketch : null;
    }

    private static bool CanBeDrawn(RoomItem item) =>
        item.Names.All(name => name.IsBlank)
        && !OwnProperties.Any(item.Source.Has)
        && (item.Shape != FurnitureKind.Table || item.Arrangement == new SeatArrangement(item.Cells.Columns, item.Cells.Rows));

    private static Element LegendOf(RoomItem item)
    {
        Property[] shape = item.Shape switch
        {
            FurnitureKind.Fixture => [LegendKeys.Fixture.Of(item.Label)],
            FurnitureKind.RoundTable => [LegendKeys.Round.Of(true), ItemKeys.Seats.Of(item.SeatCount)],
            _ => [],
        };
        return new Element(
            ElementKind.Legend,
            shape.Concat(item.Source.Properties.Where(property => property.Name is "Style" or "Tags")).ToArray()
        );
    }

    private bool TryDraw(RoomItem item)
    {
        var (legend, cells) = (LegendOf(item), item.Cells);
        if ((legend.Properties.Count == 0 && item.SeatCount == 1 ? FloorPlanReader.SingleDesk : LetterFor(legend, item)) is not { } letter)
        {
            return false;
        }

        for (var row = cells.Row; row <= cells.LastRow; row++)
        {
            _rows[row - 1].AsSpan(cells.Column - 1, cells.Columns).Fill(letter);
        }

        return true;
    }

    /// <summary>A letter with this meaning that no neighbour has, or else a new one: for a fixture, its initial if that is free.</summary>
    private char? LetterFor(Element legend, RoomItem item)
    {
        var neighbors = new HashSet<char>(LettersRound(item.Cells));
        if (_signs.Find(sign => sign.Legend == legend && !neighbors.Contains(sign.Letter)) is { } known)
        {
            return known.Letter;
        }

        var unused = item.Label.Text.Take(1).Intersect(Letters).Concat(Letters).Except(_signs.Select(sign => sign.Letter)).Take(1).ToList();
        _signs.AddRange(unused.Select(letter => new PlanSign(letter, legend, item)));
        return unused.Count > 0 ? unused[0] : null;
    }

    private IEnumerable<char> LettersRound(Cells cells) =>
        Enumerable
            .Range(cells.Column, cells.Columns)
            .SelectMany(column => new[] { At(column, cells.Row - 1), At(column, cells.LastRow + 1) })
            .Concat(
                Enumerable
                    .Range(cells.Row, cells.Rows)
                    .SelectMany(row => new[] { At(cells.Column - 1, row), At(cells.LastColumn + 1, row) })
            );

    private char At(int column, int row) => _rows.ElementAtOrDefault(row - 1)?.ElementAtOrDefault(column - 1) ?? default;
}
