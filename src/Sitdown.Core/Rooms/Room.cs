namespace Sitdown.Core;

/// <summary>A description that has passed every check, with its items placed and its seats in reading order.</summary>
internal sealed class Room(ChartDescription description, Placement placement, RoomSeat[] seats, SeatIndex labels)
{
    private readonly bool _keepsItemLabels = !SeatLabels.AreReplacedBy(description.Find(ElementKind.Labels));
    private readonly bool _listsLabels =
        description.Chart.Kind == ElementKind.SeatMap || description.Find(ElementKind.Labels)?.Has(LabelKeys.List) == true;

    // Made on demand, since the analyzer seldom needs it. A race only repeats the work.
    private Scene? _scene;

    public ChartDescription Description { get; } = description;

    public Placement Placement { get; } = placement;

    public IReadOnlyList<RoomItem> Items => Placement.Items;

    public EquatableArray<RoomSeat> Seats { get; } = seats;

    public SeatIndex Labels { get; } = labels;

    /// <summary>What each seat holds by its table and by ranges, before any <see cref="ElementKind.Seat"/> element.</summary>
    public EquatableArray<SeatState> Inherited { get; init; }

    /// <summary>What each seat holds as declared.</summary>
    public EquatableArray<SeatState> Declared { get; init; }

    /// <inheritdoc cref="Scene.Order"/>
    public EquatableArray<int> Order { get; init; }

    /// <summary>Its furniture has the indexes of <see cref="Items"/>, and its seats have those of <see cref="Seats"/>.</summary>
    public Scene Scene => _scene ??= WithPitch(Placement.BuildScene(Seats) with { Order = Order });

    /// <summary>
    /// The indexes of the seats in the order in which the room was typed. With the front at the top, that is from the last.
    /// </summary>
    public IEnumerable<int> ReadingOrder =>
        Description.IsFrontAtTop ? Enumerable.Range(0, Seats.Count).Reverse() : Enumerable.Range(0, Seats.Count);

    /// <summary>The index of the seat with a label, in any letter case, or -1.</summary>
    public int FindSeat(string label) => Labels.Find(label);

    /// <summary>A seat's label in capitals if it was written out for that seat, and null if counting gives it.</summary>
    public string? OwnLabelOf(int seat)
    {
        var item = Items[Seats[seat].Item];
        var hasLabels = item.Source.Has(MeasureKeys.Labels) || Description.Elements[item.SourcePosition.Element].Has(MeasureKeys.Labels);
        var isWrittenOnItem = hasLabels || item.Source.Kind == ElementKind.Chair;
        var isOwn = _listsLabels || (isWrittenOnItem && _keepsItemLabels);
        return isOwn ? Seats[seat].Label.ToUpperInvariant() : null;
    }

    private Scene WithPitch(Scene scene)
    {
        if (Description.Chart.Get(ChartKeys.SeatPitch) is { } across && Description.Chart.Get(ChartKeys.RowPitch) is { } along)
        {
            return scene with { Pitch = new Vector2D(across, along) };
        }

        return scene;
    }
}
