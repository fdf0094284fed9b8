using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Diagnostics;
using Sitdown.Styles;
using Sitdown.StyleSheets;

namespace Sitdown;

// The methods that give a changed copy.
public sealed partial class SeatingChart
{
    /// <summary>Replaces the title. Blank text removes it.</summary>
    public SeatingChart WithTitle(ChartText title) => new(State with { Title = title.Value.Checked() });

    /// <summary>Replaces the whole page setup.</summary>
    /// <exception cref="SeatingChartException">A value is wrong.</exception>
    public SeatingChart WithPage(PageSetup page)
    {
        ArgumentNullException.ThrowIfNull(page);
        return new SeatingChart(State with { Page = page.ToElement() });
    }

    /// <summary>Sets from where the room is seen. Columns, rows and labels stay as they are.</summary>
    public SeatingChart WithView(ChartView view)
    {
        if (view is not (ChartView.FromFront or ChartView.FromBack))
        {
            throw new ArgumentOutOfRangeException(nameof(view), view, "ChartView has no such value; use FromFront or FromBack.");
        }

        return new SeatingChart(State with { View = view });
    }

    /// <summary>
    /// Replaces the scheme of labels, and draws them unless the options hide them. Every seat keeps what it holds.
    /// A seat map keeps its own labels, so it takes only <see cref="LabelOptions.Hidden"/>.
    /// </summary>
    /// <exception cref="SeatingChartException">A value is wrong, or two seats would have one label.</exception>
    public SeatingChart WithLabels(LabelOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);

        // What speaks of seats by their old labels is dropped, since the state of each seat already holds it.
        var kept = State
            .Room.Description.Elements.Where(element =>
                element.Kind is not (ElementKind.Labels or ElementKind.Page or ElementKind.SeatRange or ElementKind.SeatOrder)
            )
            .Where(element => !ChartDescriber.IsAboutOneSeat(element));
        var scheme = options.Values.AddTo(new Element(ElementKind.Labels));
        Element[] elements = [.. WithSameOmittedSeats(kept, scheme), scheme];
        var relabelled = From(new ChartDescription(elements));
        if (State.Room.Order.Count > 0)
        {
            var order = State.Room.Order.Select(seat => MapLexer.Quote(relabelled.State.Room.Seats[seat].Label));
            elements = [.. elements, new Element(ElementKind.SeatOrder).With(SeatKeys.Seats, string.Join(' ', order))];
            relabelled = From(new ChartDescription(elements));
        }

        return new SeatingChart(State with { Blueprint = relabelled.State.Blueprint });
    }

    /// <summary>Fills the empty seats in reading order, and passes over blocked ones. A blank name leaves its seat empty.</summary>
    /// <exception cref="SeatingChartException">The seats run out. The message lists who is left.</exception>
    public SeatingChart WithNames(IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        var seats = State.Seats.ToArray();
        var left = new List<RichText>();
        var filled = 0;
        using var free = State.Room.ReadingOrder.Where(seat => !seats[seat].IsBlocked && seats[seat].Name.IsBlank).GetEnumerator();
        foreach (var text in names)
        {
            var name = new RichText(text).Checked();
            if (free.MoveNext())
            {
                seats[free.Current] = seats[free.Current].WithName(name);
                filled++;
                continue;
            }

            // The limit ends a sequence that has no end.
            left.Add(name);
            if (left.Count > Limits.Seats)
            {
                break;
            }
        }

        ThrowIfLeft(left.Count == 0 ? null : SurplusNames.InRoom(filled, left));
        return new SeatingChart(State with { Contents = new SeatContents(seats) });
    }

    /// <summary>Replaces the names at the table with an id. Its seats stay, and blocked ones are passed over.</summary>
    /// <exception cref="SeatingChartException">No table has that id, or it has too few seats.</exception>
    public SeatingChart WithTable(string id, params ChartText[] names)
    {
        ArgumentNullException.ThrowIfNull(id);
        ArgumentNullException.ThrowIfNull(names);
        var seats = Array.FindAll(SeatsOfTable(id), seat => !State.Contents[seat].IsBlocked);
        var surplus = names.Skip(seats.Length).Select(name => name.Value);
        ThrowIfLeft(SurplusNames.AtTable(id, seats.Length, surplus));
        return WithSeats(seats.Select((seat, place) => Naming(seat, names.ElementAtOrDefault(place))));
    }

    /// <inheritdoc cref="WithTable(string, ChartText[])"/>
    public SeatingChart WithTable(string id, IEnumerable<string> names) => WithTable(id, ChartText.FromStrings(names));

    /// <summary>
    /// Puts a name in the seat with a label. A blank name empties the seat. A name that is replaced takes its note, badges and photo with
    /// it, and the seat keeps those that it got while it was empty.
    /// </summary>
    /// <exception cref="SeatingChartException">No seat has that label, or it is blocked.</exception>
    public SeatingChart WithSeat(string label, ChartText name) => WithSeats([Naming(FindSeat(label), name)]);

    /// <summary>
    /// Changes any number of seats, by their labels, in one step. What an entry omits stays as it is, and its tags are added to the seat's.
    /// A name that is replaced takes its note, badges and photo with it.
    /// </summary>
    /// <exception cref="SeatingChartException">A label, a style or a value is wrong, or a blocked seat would have a name.</exception>
    public SeatingChart WithSeats(IReadOnlyDictionary<string, SeatOptions> seats)
    {
        ArgumentNullException.ThrowIfNull(seats);
        var changes = new Dictionary<int, SeatEdit>();
        foreach (var (label, options) in seats)
        {
            ArgumentNullException.ThrowIfNull(options, $"{nameof(seats)}[{label}]");
            var seat = FindSeat(label);
            if (!changes.TryAdd(seat, ChangeFor(seat, options)))
            {
                throw new SeatingChartException(DiagnosticId.StatedTwice, $"seat {label} is stated twice; merge the two");
            }
        }

        return WithSeats(changes.Values);
    }

    /// <summary>Blocks the seats with these labels as well, so that they are crossed out and never filled.</summary>
    /// <exception cref="SeatingChartException">No seat has one of the labels, or someone sits there.</exception>
    public SeatingChart WithBlocked(params string[] labels) => WithBlocked(labels.AsEnumerable());

    /// <inheritdoc cref="WithBlocked(string[])"/>
    public SeatingChart WithBlocked(IEnumerable<string> labels) =>
        WithSeats(labels.Select(label => new SeatEdit(FindSeat(label)) { IsBlocked = true }));

    /// <summary>Highlights the seat with a label. The two styles win over all others, and replace those of an earlier call.</summary>
    /// <exception cref="SeatingChartException">No seat has that label, or a value is wrong.</exception>
    public SeatingChart WithSeatStyle(string label, BlockStyle? block, TextStyle? text = null) =>
        WithSeats([new SeatEdit(FindSeat(label)) { Block = block ?? new BlockStyle(), Text = text }]);

    internal SeatingChart WithOrigin(object? origin) => new(State with { Origin = origin });

    internal SeatingChart WithSeats(IEnumerable<SeatEdit> changes)
    {
        var changed = new Dictionary<int, SeatState>(changes.TryGetNonEnumeratedCount(out var count) ? count : 0);
        var state = State;
        foreach (var change in changes)
        {
            var before = changed.GetValueOrDefault(change.Index, State.Contents[change.Index]);
            var seat = change.ApplyTo(before);
            if (seat.IsBlocked && !seat.Name.IsBlank)
            {
                var label = State.Room.Seats[change.Index].Label;
                throw new SeatingChartException(DiagnosticId.BlockedSeatNamed, Wording.BlockedSeatNamed(label, seat.Name));
            }

            changed[change.Index] = seat;
            if (change.Block is not null || change.Text is not null)
            {
                state = state.WithStyle(change.Index, new StylePair(change.Block?.ToElement(), change.Text?.ToElement()));
            }
        }

        return new SeatingChart(state with { Contents = State.Contents.With(changed) });
    }

    private static void ThrowIfLeft(string? surplus)
    {
        if (surplus is not null)
        {
            throw new SeatingChartException(DiagnosticId.TooManyNames, surplus);
        }
    }

    /// <summary>One person's photo must never stay above another's name.</summary>
    private SeatEdit Naming(int seat, ChartText name)
    {
        var before = State.Contents[seat].Name;
        return new SeatEdit(seat) { Name = name, Vacates = !before.IsBlank && before.Text != name.Value.Text };
    }

    private SeatEdit ChangeFor(int seat, SeatOptions options)
    {
        var styles = State.Blueprint.StyleNames;
        if (options.Style is { } style && !styles.Contains(style))
        {
            throw new SeatingChartException(
                DiagnosticId.UnknownStyle,
                ReferenceChecks.DescribeUnknownStyle(style, Spelling.Nearest(style, styles))
            );
        }

        var change = options.Name is { } name ? Naming(seat, name) : new SeatEdit(seat);
        return change with { IsBlocked = options.Blocked, Overrides = options.Values.AddTo(new Element(ElementKind.Seat)).Checked() };
    }

    /// <summary>A block names the seats that it omits by their labels, which another scheme changes.</summary>
    private IEnumerable<Element> WithSameOmittedSeats(IEnumerable<Element> elements, Element newScheme)
    {
        var description = State.Room.Description;
        var space = new RoomSpace(description.Chart);
        var oldScheme = description.Find(ElementKind.Labels) ?? new Element(ElementKind.Labels);
        return elements.Select(element => SeatBlocks.Relabel(element, space, oldScheme, newScheme));
    }

    private int FindSeat(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        var seat = State.Room.FindSeat(label);
        if (seat < 0)
        {
            throw new SeatingChartException(DiagnosticId.UnknownSeat, State.Room.Labels.DescribeUnknown(label));
        }

        return seat;
    }

    private int[] SeatsOfTable(string id)
    {
        var seats = State.Blueprint.SeatsOfTable(id);
        if (seats.Length == 0)
        {
            throw new SeatingChartException(DiagnosticId.UnknownTable, TableIds.DescribeUnknown(State.Room, id));
        }

        return seats;
    }
}
