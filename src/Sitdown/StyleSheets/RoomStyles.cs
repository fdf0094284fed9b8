using Sitdown.Core;

namespace Sitdown.StyleSheets;

/// <summary>The styles of a room as they are written, sorted by what they apply to. They hold for every page and every document.</summary>
internal sealed class RoomStyles
{
    private readonly Dictionary<string, StylePair> _parts = [];
    private readonly Dictionary<string, StylePair> _named = [];
    private readonly List<Furniture> _looks = [];
    private readonly int[] _lookOfItem;

    public RoomStyles(Room room)
    {
        Description = room.Description;
        foreach (var style in Description.Elements)
        {
            if (style.IsStyle && (style.Get(StyleKeys.Part) ?? style.Get(StyleKeys.Name)) is { } target)
            {
                var styles = style.Has(StyleKeys.Part) ? _parts : _named;
                styles[target] = styles.GetValueOrDefault(target, StylePair.None).With(style);
            }
        }

        _lookOfItem = GroupByLook(room.Scene.Furniture);
    }

    public ChartDescription Description { get; }

    /// <summary>One item for each look. Items that look alike share their styles, and with them the fonts that were chosen.</summary>
    public IReadOnlyList<Furniture> Looks => _looks;

    public bool DrawsLabels =>
        Description.Find(ElementKind.Labels) is { } labels
            ? labels.Get(LabelKeys.Hidden) != true
            : Description.Chart.Kind == ElementKind.SeatMap;

    /// <summary>The index among <see cref="Looks"/> for an index among the furniture.</summary>
    public int LookOf(int item) => _lookOfItem[item];

    public StylePair? Of(ChartPart part) => _parts.Count == 0 ? null : _parts.GetValueOrDefault(part.ToString());

    public StylePair Named(string name) => _named[name];

    private int[] GroupByLook(IReadOnlyList<Furniture> furniture)
    {
        var known = new Dictionary<Look, int>();
        var looks = new int[furniture.Count];
        for (var index = 0; index < looks.Length; index++)
        {
            var look = Look.Of(furniture[index]);
            if (!known.TryGetValue(look, out looks[index]))
            {
                looks[index] = _looks.Count;
                known.Add(look, _looks.Count);
                _looks.Add(furniture[index]);
            }
        }

        return looks;
    }

    /// <summary>All that an item says about its look, as it is written.</summary>
    private readonly record struct Look(bool IsFixture, bool IsFlat, string? Style, string? Fill, string? Stroke, string? FontSize)
    {
        public static Look Of(Furniture item) =>
            new(
                item.Kind == FurnitureKind.Fixture,
                item.IsFlat,
                item.Source.TextOf(ItemKeys.Style),
                item.Source.TextOf(ItemKeys.Fill),
                item.Source.TextOf(ItemKeys.Stroke),
                item.Source.TextOf(ItemKeys.FontSize)
            );
    }
}
