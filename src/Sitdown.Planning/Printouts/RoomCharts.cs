using Sitdown.Charts;

namespace Sitdown.Printouts;

/// <summary>Gives each room's chart the names, the colours and the details that were asked for.</summary>
internal sealed class RoomCharts(PrintJob job, ColorLegend? legend)
{
    private readonly string? _noteColumn = job.Options.NoteColumn is { } column ? job.Plan.Roster.Column(column) : null;

    private readonly BadgeColumn[] _badgeColumns =
    [
        .. (job.Options.BadgeColumns ?? []).Select(column => new BadgeColumn(job.Plan.Roster, column)),
    ];

    private bool IsAnonymous => job.Options.Names == NameDisplay.Id;

    /// <param name="room">The index of the room.</param>
    /// <param name="needsLabels">Whether other pages refer to its labels.</param>
    public SeatingChart Of(int room, bool needsLabels)
    {
        var chart = job.Plan.Charts[room];
        if (needsLabels)
        {
            chart = chart.WithLabelsByDefault();
        }

        if (chart.Title is null)
        {
            chart = chart.WithTitle(job.RoomName(room));
        }

        if (IsAnonymous)
        {
            chart = chart.WithSeats(Anonymized(chart, room));
        }

        var namesakes = job.NamesakesAmong(job.In(room));
        return chart.WithSeats(job.In(room).Select(person => ChangeFor(person, namesakes)));
    }

    /// <summary>A seat that the chart keeps for someone else may still carry a name of the roster, as in "Ada's aide".</summary>
    private IEnumerable<SeatEdit> Anonymized(SeatingChart chart, int room)
    {
        var assigned = job.In(room).Select(person => person.Seat.Index).ToHashSet();
        foreach (var seat in chart.Seats)
        {
            var isAssigned = assigned.Contains(seat.Index);
            if (!isAssigned && HoldsName(seat.Name))
            {
                yield return new SeatEdit(seat.Index) { Name = AnonymousCells.Mask, ClearsDetails = true };
            }
            else if (isAssigned || seat.Photo is not null || HoldsName(seat.Note) || seat.Badges.Any(HoldsName))
            {
                yield return new SeatEdit(seat.Index) { ClearsDetails = true };
            }
        }
    }

    private SeatEdit ChangeFor(PrintedPerson person, Namesakes namesakes)
    {
        var seat = person.Seat.Index;
        var change = DetailsOf(person) is { } details ? SeatingChart.ChangeTo(seat, details) : new SeatEdit(seat);
        change = change with { Block = legend?.StyleOf(person) };
        var keepsName = job.Options.Names == NameDisplay.Full && !namesakes.CanTellById(person);
        return keepsName ? change : change with { Name = namesakes.NameOf(person) };
    }

    /// <summary>Where the roster has nothing for a person, the seat keeps its own.</summary>
    private SeatOptions? DetailsOf(PrintedPerson person)
    {
        var entry = person.Entry;
        var note = _noteColumn is null ? "" : Shown(entry.Cell(_noteColumn));
        var badges = _badgeColumns.Select(column => Shown(column.BadgeOf(entry))).Where(badge => badge.Length > 0).ToList();
        var photo = IsAnonymous ? null : job.Options.Photo?.Invoke(entry);
        if (note.Length == 0 && badges.Count == 0 && photo is null)
        {
            return null;
        }

        var ownBadges = IsAnonymous ? [] : person.Seat.Badges;
        return new SeatOptions
        {
            Note = note.Length > 0 ? note : null,
            Badges = badges.Count > 0 ? [.. ownBadges.Union(badges, StringComparer.Ordinal)] : null,
            Photo = photo,
        };
    }

    private string Shown(string cell) => IsAnonymous && HoldsName(cell) ? AnonymousCells.Mask : cell;

    private bool HoldsName(string? text) => !string.IsNullOrEmpty(text) && job.NameDetector.IsFoundIn(text);
}
