using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Diagnostics;

namespace Sitdown;

/// <summary>A room with its names. It is immutable and thread-safe: each <c>With</c> method returns a new chart.</summary>
/// <example>
/// <code>
/// SeatingChart room = SeatingChart.FloorPlan("AA.BB").Labels().Build();
/// room.WithTitle("7b").WithNames(["Ada", "Bo", "Cem"]).Render("7b.pdf");
/// </code>
/// </example>
public sealed partial class SeatingChart
{
    private Parts? _parts;

    private SeatingChart(ChartState state) => State = state;

    /// <summary>The title without its emphasis, or null.</summary>
    public string? Title => State.Title.IsBlank ? null : State.Title.Text;

    /// <summary>The number of columns. In a measured room, it is the number of seats in the longest row.</summary>
    public int Columns => State.Room.Placement.Columns;

    /// <summary>The number of rows.</summary>
    public int Rows => State.Room.Placement.Rows;

    /// <summary>Every seat, blocked ones too: by row, then by column, then by place at the table.</summary>
    public IReadOnlyList<ChartSeat> Seats => GetParts().Seats;

    /// <summary>Every table, in the order of their declaration.</summary>
    public IReadOnlyList<ChartTable> Tables => GetParts().Tables;

    /// <summary>The seats of the room's <see cref="SeatOrderAttribute"/>, in that order; or none.</summary>
    public IReadOnlyList<ChartSeat> SeatOrder => field ??= [.. State.Room.Order.Select(seat => Seats[seat])];

    internal ChartState State { get; }

    /// <summary>Starts a chart with one table in each cell, declared row by row.</summary>
    public static ChartBuilder Simple() => new(new Element(ElementKind.SeatingChart));

    /// <summary>Starts a chart whose items flow through a grid in reading order.</summary>
    /// <param name="columns">The number of columns.</param>
    /// <param name="rows">A limit on the rows. If you omit it, there are 4, or as many as the items need.</param>
    public static ChartBuilder Free(int columns = FreePlacer.DefaultColumns, int? rows = null)
    {
        var builder = new ChartBuilder(new Element(ElementKind.FreeSeatingChart)).Columns(columns);
        return rows is { } limit ? builder.Rows(limit) : builder;
    }

    /// <summary>Starts an empty room from a drawing, one character a cell.</summary>
    /// <param name="plan">
    /// <c>.</c> or a space is floor, <c>o</c> a single desk, <c>x</c> a blocked seat, and a rectangle of any other letter or digit a table.
    /// </param>
    public static ChartBuilder FloorPlan(string plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new ChartBuilder(new Element(ElementKind.FloorPlan).With(ChartKeys.Plan, plan));
    }

    /// <summary>Starts an empty hall from the labels that are on its seats. The front is the bottom edge.</summary>
    /// <param name="map">
    /// The labels, divided by spaces, or by tabs, commas or semicolons as a spreadsheet gives them.
    /// <c>.</c> or an empty cell is floor, and text in square brackets is a fixture.
    /// </param>
    public static ChartBuilder SeatMap(string map)
    {
        ArgumentNullException.ThrowIfNull(map);
        return new ChartBuilder(new Element(ElementKind.SeatMap).With(ChartKeys.Map, map));
    }

    /// <summary>Starts a room to scale. Its numbers are metres, unless you call <see cref="ChartBuilder.Unit"/>.</summary>
    /// <param name="width">From the left wall to the right one.</param>
    /// <param name="depth">From the front wall to the back one.</param>
    public static ChartBuilder Measured(double width, double depth) =>
        new(new Element(ElementKind.MeasuredRoom).With(ChartKeys.RoomWidth, width).With(ChartKeys.RoomDepth, depth));

    /// <summary>Starts a layout: a measured room that has all that another one has, and more.</summary>
    /// <exception cref="SeatingChartException">The room is not to scale.</exception>
    public static ChartBuilder RoomLayout(SeatingChart room)
    {
        ArgumentNullException.ThrowIfNull(room);
        var description = ChartDescriber.Describe(room.State);
        if (!description.Chart.IsToScale)
        {
            throw new SeatingChartException(DiagnosticId.WrongType, Wording.NoMeasuredRoom("this", description.Chart.Kind));
        }

        return new ChartBuilder(description);
    }

    /// <summary>Starts a group of items round their own origin, for <see cref="ChartBuilder.Place"/>. Its numbers are metres.</summary>
    public static ChartBuilder FurnitureGroup() => new(new Element(ElementKind.FurnitureGroup));

    /// <summary>Finds the warnings and notes that the analyzer would give, such as an unused legend or one name in two seats.</summary>
    public IReadOnlyList<ChartDiagnostic> Inspect()
    {
        var result = ChartChecker.Check(ChartDescriber.Describe(State));
        return [.. result.Diagnostics.Select(DiagnosticExtensions.ToDiagnostic)];
    }

    /// <summary>The room as a text map, for a monospaced font.</summary>
    public override string ToString() => TextMap.Of(State.Room, State.Seats, State.Title);

    internal static SeatingChart From(ChartDescription description)
    {
        var result = ChartChecker.Check(description, withAdvice: false);
        return From(result.Room ?? throw result.Diagnostics.ToException(description));
    }

    internal static SeatingChart From(Room room) => new(ChartState.From(room));

    /// <summary>Made on demand, since most charts are only rendered; and once, so that a seat is always the same object.</summary>
    private Parts GetParts() => Volatile.Read(ref _parts) ?? LazyInitializer.EnsureInitialized(ref _parts, CreateParts);

    private Parts CreateParts()
    {
        var tables = new List<ChartTable>();
        var seats = new ChartSeat[State.Seats.Count];
        for (var item = 0; item < State.Scene.Furniture.Count; item++)
        {
            if (State.Scene.Furniture[item].IsTable)
            {
                tables.Add(new ChartTable(State, item, tables.Count, seats));
            }
        }

        foreach (var seat in tables.SelectMany(table => table.Seats))
        {
            seats[seat.Index] = seat;
        }

        return new Parts(tables.AsReadOnly(), seats.AsReadOnly());
    }

    private sealed record Parts(IReadOnlyList<ChartTable> Tables, IReadOnlyList<ChartSeat> Seats);
}
