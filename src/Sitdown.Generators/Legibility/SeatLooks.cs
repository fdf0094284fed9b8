using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>Applies the styles of a room to a seat, in the order in which the layout does.</summary>
internal sealed class SeatLooks
{
    private readonly Room _room;
    private readonly ILookup<string?, (Element Element, int Index)> _named;
    private readonly SeatLook _ofSeats;

    // The last table that was asked for. The next seat mostly has the same element.
    private (Element? Source, SeatLook Look) _lastTable;

    public SeatLooks(Room room, Element? page)
    {
        var styles = room.Description.Elements.Select((element, index) => (element, index)).Where(style => style.element.IsStyle).ToList();
        _room = room;
        var ofParts = styles.ToLookup(style => style.element.Get(StyleKeys.Part));
        _named = styles.ToLookup(style => style.element.Get(StyleKeys.Name));

        var chart = room.Description.Chart;
        var onPage = new SeatLook().With(page ?? new Element(ElementKind.Page), room.Description.IndexOf(ElementKind.Page));
        var ofChart = Apply(onPage.With(chart.Without(ChartKeys.Fill), 0), ofParts["Chart"]);
        var tableFill = chart.Find(ChartKeys.Fill) is { } fill ? new Element(chart.Kind).With(fill) : new Element(chart.Kind);
        var ofTables = Apply(ofChart.With(tableFill, 0), ofParts["Table"]);
        _ofSeats = Apply(ofTables, ofParts["Seat"]);
        HasStylesOfSingleSeats = styles.Exists(style => style.element.Has(StyleKeys.Seat));
    }

    public bool HasStylesOfSingleSeats { get; }

    public SeatLook Of(int seat, SeatState state)
    {
        var table = _room.Items[_room.Seats[seat].Item];
        if (!ReferenceEquals(_lastTable.Source, table.Source))
        {
            var index = IndexOf(table.Source, table.SourcePosition.Element);
            _lastTable = (table.Source, WithOwn(_ofSeats, table.Source, index));
        }

        return state.Overrides is { } own ? WithOwn(_lastTable.Look, own, index: -1) : _lastTable.Look;
    }

    private static SeatLook Apply(SeatLook look, IEnumerable<(Element Element, int Index)> styles) =>
        styles.Aggregate(look, (outer, style) => outer.With(style.Element, style.Index));

    /// <summary>A table of a floor plan is declared in the plan, but its properties are its legend's.</summary>
    private int IndexOf(Element source, int declared) => ReferenceEquals(_room.Description.Elements[declared], source) ? declared : -1;

    private SeatLook WithOwn(SeatLook look, Element element, int index)
    {
        var styled = element.Get(ItemKeys.Style) is { } name ? Apply(look, _named[name]) : look;
        return styled.With(element, index);
    }
}
