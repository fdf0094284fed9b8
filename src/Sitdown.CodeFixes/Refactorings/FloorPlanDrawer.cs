using Sitdown.Core;

namespace Sitdown.CodeFixes.Refactorings;

/// <summary>A sign of a plan, with what it stands for and the first item that has it.</summary>
internal sealed record PlanSign(char Letter, Element Legend, RoomItem Item);

/// <summary>Draws the items of a free chart as a floor plan.</summary>
internal sealed class FloorPlanDrawer
{
    // Without the signs of a single desk and of a blocked seat, and those that look like them.
    private const string Letters = "ABCDEFGHIJKLMNPQRSTUVWYZabcdefghijklmnpqrstuvwyz123456789";

    private static readonly PropertyKey[] GeometryKeys =
    [
        ItemKeys.Column,
        ItemKeys.Row,
        ItemKeys.Columns,
        ItemKeys.Rows,
        ItemKeys.Span,
        ItemKeys.Seats,
    ];

    private readonly char[][] _rows;
    private readonly List<PlanSign> _signs = [];

    private FloorPlanDrawer(Placement placement)
    {
        var floor = new string(PlanDrawing.Floor, placement.Columns);
        _rows = [.. Enumerable.Range(0, placement.Rows).Select(_ => floor.ToCharArray())];
    }

    public IEnumerable<string> Lines => _rows.Select(row => new string(row));

    /// <summary>The signs that need a legend.</summary>
    public IEnumerable<PlanSign> Explained => _signs.Where(sign => sign.Legend.Properties.Count > 0);

    /// <summary>The sketch, or null if a plan cannot say all that the items do.</summary>
    public static FloorPlanDrawer? Of(Placement placement)
    {
        var drawing = new FloorPlanDrawer(placement);
        var items = placement.Items.Where(item => item.Shape != FurnitureKind.Floor);
        foreach (var item in items.OrderBy(item => item.Cells.Row).ThenBy(item => item.Cells.Column))
        {
            if (!CanBeDrawn(item) || !drawing.TryDraw(item))
            {
                return null;
            }
        }

        return drawing;
    }

    private static bool CanBeDrawn(RoomItem item)
    {
        var hasNames = item.Names.Any(name => !name.IsBlank);
        var losesProperty = item.Source.Properties.Any(property => !IsDrawn(property.Key) && !IsCopied(property.Key));
        var hasSeatInEachCell = item.Arrangement == new SeatArrangement(item.Cells.Columns, item.Cells.Rows);
        return !hasNames && !losesProperty && (item.Shape != FurnitureKind.Table || hasSeatInEachCell);
    }

    /// <summary>Whether the plan itself shows this. A key that is neither drawn nor copied to a legend prevents the conversion.</summary>
    private static bool IsDrawn(PropertyKey key) => key.IsArgument || Array.IndexOf(GeometryKeys, key) >= 0;

    private static bool IsCopied(PropertyKey key) => !IsDrawn(key) && Schema.Of(ElementKind.Legend).Contains(key);

    private static Element LegendOf(RoomItem item)
    {
        Property[] shape = item.Shape switch
        {
            FurnitureKind.Fixture => [LegendKeys.Fixture.Of(item.Label)],
            FurnitureKind.RoundTable => [LegendKeys.Round.Of(true), ItemKeys.Seats.Of(item.SeatCount)],
            _ => [],
        };
        var copied = item.Source.Properties.Where(property => IsCopied(property.Key));
        return new Element(ElementKind.Legend, shape.Concat(copied).ToArray());
    }

    private bool TryDraw(RoomItem item)
    {
        if (LetterFor(item) is not { } letter)
        {
            return false;
        }

        var cells = item.Cells;
        for (var row = cells.Row; row <= cells.LastRow; row++)
        {
            _rows[row - 1].AsSpan(cells.Column - 1, cells.Columns).Fill(letter);
        }

        return true;
    }

    /// <summary>A letter with this meaning that no neighbour has, or else a new one: for a fixture, its initial if that is free.</summary>
    private char? LetterFor(RoomItem item)
    {
        var legend = LegendOf(item);
        if (legend.Properties.Count == 0 && item.SeatCount == 1)
        {
            return FloorPlanReader.SingleDesk;
        }

        var neighbors = new HashSet<char>(LettersRound(item.Cells));
        if (_signs.Find(sign => sign.Legend == legend && !neighbors.Contains(sign.Letter)) is { } known)
        {
            return known.Letter;
        }

        var initial = item.Label.Text.Take(1).Intersect(Letters);
        foreach (var letter in initial.Concat(Letters))
        {
            if (!_signs.Exists(sign => sign.Letter == letter))
            {
                _signs.Add(new PlanSign(letter, legend, item));
                return letter;
            }
        }

        return null;
    }

    private IEnumerable<char> LettersRound(Cells cells)
    {
        for (var column = cells.Column; column <= cells.LastColumn; column++)
        {
            yield return At(column, cells.Row - 1);
            yield return At(column, cells.LastRow + 1);
        }

        for (var row = cells.Row; row <= cells.LastRow; row++)
        {
            yield return At(cells.Column - 1, row);
            yield return At(cells.LastColumn + 1, row);
        }
    }

    private char At(int column, int row) => _rows.ElementAtOrDefault(row - 1)?.ElementAtOrDefault(column - 1) ?? default;
}
