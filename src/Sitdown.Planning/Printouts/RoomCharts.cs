namespace Sitdown.Printouts;

/// <summary>Gives each room's chart the names, the colours and the details that were asked for.</summary>
internal sealed class RoomCharts(PrintJob job)
{
    // The kinds of page that send people to a seat by its label: always, and if the theme shows seats.
    private const PlanPages BySeat = PlanPages.SignatureSheet | PlanPages.DeskCards | PlanPages.Slips | PlanPages.CoverSheet;
    private const PlanPages Lists = PlanPages.RoomFinder | PlanPages.DoorList | PlanPages.TableList | PlanPages.Poster;

    private static readonly BlockStyle Marked = new() { Fill = "#ffe08a", Stroke = "1.2pt #222222" };

    private readonly SeatingChart?[] _charts = new SeatingChart?[job.Plan.Charts.Count];
    private readonly string? _noteColumn = job.Options.NoteColumn is { } column ? job.Plan.Roster.Column(column) : null;

    private readonly BadgeColumn[] _badgeColumns =
    [
        .. (job.Options.BadgeColumns ?? []).Select(column => new BadgeColumn(job.Plan.Roster, column)),
    ];

    private bool IsAnonymous => job.Options.Names == NameDisplay.Id;

    /// <summary>It is made once, so that a photo is asked for once.</summary>
    public SeatingChart Of(int room) => _charts[room] ??= Make(room);

    private SeatingChart Make(int room)
    {
        var chart = WithShownNames(job.Plan.Charts[room], room);
        if (job.Options.Only is not null)
        {
            chart = WithOthersEmptied(chart, room);
        }

        if (IsAnonymous)
        {
            chart = Anonymized(chart, room);
        }

        chart = chart.WithSeats(job.In(room).ToDictionary(person => person.Seat.Label, DetailsOf));
        chart = job.Legend?.Paint(chart, job.In(room)) ?? chart;
        if (chart.Title is null)
        {
            chart = chart.WithTitle(job.RoomName(room));
        }

        var listsSeats = job.Theme.ShowSeats || job.In(room).Any(person => person.TableTitle.Length == 0);
        var labelled = listsSeats ? BySeat | Lists : BySeat;

        // Among empty seats, only its label says which one is marked.
        var needsLabels = (job.Pages & labelled) != 0 || job.Options.Only is not null;
        return needsLabels ? chart.WithLabelsByDefault() : chart;
    }

    /// <summary>The seats of those who are printed are marked, unless they get the colours of a column.</summary>
    private SeatingChart WithOthersEmptied(SeatingChart chart, int room)
    {
        var shown = job.In(room).Select(person => person.Seat.Label).ToHashSet(StringComparer.Ordinal);
        var others = chart.Seats.Where(seat => !shown.Contains(seat.Label)).ToList();
        var nobody = new SeatOptions { Name = "" };
        var emptied = chart
            .WithSeats(others.Where(seat => seat.Name is not null).ToDictionary(seat => seat.Label, _ => nobody))
            .WithoutDetails(others.Select(seat => seat.Label));
        return job.Legend is null ? shown.Aggregate(emptied, (marked, label) => marked.WithSeatStyle(label, Marked)) : emptied;
    }

    private SeatingChart WithShownNames(SeatingChart chart, int room)
    {
        var namesakes = job.NamesakesAmong(job.In(room));
        var renamed = job.In(room).Where(person => job.Options.Names != NameDisplay.Full || namesakes.CanTellById(person));
        return chart.WithSeats(
            renamed.ToDictionary(person => person.Seat.Label, person => new SeatOptions { Name = namesakes.NameOf(person) })
        );
    }

    /// <summary>A seat that the chart keeps for someone else may still carry a name of the roster, as in "Ada's aide".</summary>
    private SeatingChart Anonymized(SeatingChart chart, int room)
    {
        var assigned = job.In(room).Select(person => person.Seat.Label).ToHashSet(StringComparer.Ordinal);
        var others = chart.Seats.Where(seat => !assigned.Contains(seat.Label)).ToList();
        var masked = others.Where(seat => HoldsName(seat.Name)).Select(seat => seat.Label).ToList();
        var telling = others.Where(seat => seat.Photo is not null || HoldsName(seat.Note) || seat.Badges.Any(HoldsName));
        var mask = new SeatOptions { Name = AnonymousCells.Mask };
        return chart
            .WithSeats(masked.ToDictionary(label => label, _ => mask))
            .WithoutDetails([.. assigned, .. masked, .. telling.Select(seat => seat.Label)]);
    }

    /// <summary>Where the roster has nothing for a person, the seat keeps what it showed under their whole name.</summary>
    private SeatOptions DetailsOf(PrintedPerson person)
    {
        var entry = person.Entry;
        var seat = IsAnonymous ? null : person.Seat;
        var note = _noteColumn is null ? "" : Shown(entry.Cell(_noteColumn));
        var asked = _badgeColumns.Select(column => Shown(column.BadgeOf(entry))).Where(badge => badge.Length > 0);
        string[] version = person.Version is null ? [] : [person.Version];
        string[] badges = [.. version, .. (seat?.Badges ?? []).Union(asked, StringComparer.Ordinal)];
        return new SeatOptions
        {
            Note = note.Length > 0 ? note : seat?.Note,
            Badges = badges.Length > 0 ? badges : null,
            Photo = seat is null ? null : job.Options.Photo?.Invoke(entry) ?? seat.Photo,
        };
    }

    private string Shown(string cell) => IsAnonymous && HoldsName(cell) ? AnonymousCells.Mask : cell;

    private bool HoldsName(string? text) => !string.IsNullOrEmpty(text) && job.NameDetector.IsFoundIn(text);
}
