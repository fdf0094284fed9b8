using Sitdown.Charts;
using Sitdown.Geometry;
using Sitdown.Printing;

namespace Sitdown.Printouts;

/// <summary>A room's chart as a page of the pack, with the occasion above it and the key to its colours below.</summary>
internal sealed class ChartPage(PrintJob job, int room, ColorLegend? legend)
{
    // In points: a line above or below the chart.
    private const double TallestBand = 24;

    private const string Mask = "***";

    private readonly Namesakes _namesakes = job.NamesakesAmong(job.In(room));

    /// <summary>The room's chart with the names and the colours that were asked for.</summary>
    /// <param name="view">From where it is seen.</param>
    /// <param name="needsLabels">Whether other pages refer to its labels.</param>
    public SeatingChart Chart(ChartView view, bool needsLabels)
    {
        var chart = job.Plan.Charts[room].WithView(view);
        if (needsLabels)
        {
            chart = chart.WithLabelsByDefault();
        }

        if (chart.Title is null)
        {
            chart = chart.WithTitle(job.RoomName(room));
        }

        if (job.Options.Names == NameDisplay.Id)
        {
            // A PDF/A-3 attaches the chart, and a tag such as "epilepsy" says as much about a person as a name does.
            chart = chart.WithSeats(MaskedNames(chart)).WithoutTags();
        }

        return chart.WithSeats(job.In(room).Select(ChangeFor));
    }

    public void Draw(PageCanvas canvas, Box box, SeatingChart chart, string? viewName)
    {
        var band = Math.Min(TallestBand, 0.08 * box.Height);
        if (job.Options.Title is not null || viewName is not null)
        {
            var line = box with { Height = 0.6 * band };
            canvas.Write(job.Options.Title, new TextLook(11, IsMuted: true), line.Part(0, 0, 0.68, 1));
            canvas.Write(viewName, new TextLook(11, NameAlignment.End, IsMuted: true), line.Part(0.7, 0, 0.3, 1));
            box = box.Below(0.7 * band);
        }

        if (legend is not null)
        {
            legend.Draw(canvas, box.Below(box.Height - (0.6 * band)), job.In(room));
            box = box with { Height = box.Height - band };
        }

        canvas.DrawChart(chart, box);
    }

    /// <summary>A seat that the chart keeps for someone else may still carry a name of the roster, as in "Ada's aide".</summary>
    private IEnumerable<SeatChange> MaskedNames(SeatingChart chart)
    {
        var assigned = job.In(room).Select(person => person.Seat.Index).ToHashSet();
        foreach (var seat in chart.Seats)
        {
            if (seat.Name is not null && !assigned.Contains(seat.Index) && job.NameDetector.IsFoundIn(seat.Name))
            {
                yield return new SeatChange(seat.Index) { Name = Mask };
            }
        }
    }

    private SeatChange ChangeFor(PrintedPerson person)
    {
        var change = new SeatChange(person.Seat.Index) { Block = legend?.StyleOf(person) };
        return job.Options.Names == NameDisplay.Full ? change : change with { Name = _namesakes.NameOf(person) };
    }
}
