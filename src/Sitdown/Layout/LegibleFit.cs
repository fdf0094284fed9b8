using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>
/// Looks for a way to draw a chart in its box with nothing under the size floor. It first uses the room that there is, and then moves what
/// still does not fit into a key.
/// </summary>
internal static class LegibleFit
{
    // The key takes room, so that more cards may cease to fit. This many rounds settle any chart that a key can help.
    private const int MostRounds = 12;

    // A key may hold half of the names, or this many.
    private const int FewNames = 6;

    // In square em: a smaller seat holds no name, so a large hall need not be measured to find that out.
    private const double LeastSeatArea = 3;

    // In points. If names need help in a room whose labels are smaller, a map with legible labels serves better.
    private const double SmallestLabel = 4.5;

    // A way to more room is taken if it leaves no more than this share of the cards that did not fit.
    private const double MostLeft = 0.7;

    /// <summary>Null if there is none.</summary>
    public static ChartDrawing? Find(ChartRequest request, Typesetter typesetter)
    {
        if (IsHopeless(request))
        {
            return null;
        }

        // A chart that does not fit its own box is an error. The size of a part, or of a page that is asked to be legible, is our choice.
        var mayGiveWay = request.Tile is not null || request.Floor.IsStated;
        var drawing = mayGiveWay ? TryMeasure(request, typesetter) : ChartDrawing.Measure(request, typesetter);
        return drawing is null || (drawing.Room.Cards.Misfits.Count == 0 && request.TickBoxes.Count == 0)
            ? drawing
            : Mend(request, drawing, typesetter);
    }

    private static ChartDrawing? Mend(ChartRequest request, ChartDrawing first, Typesetter typesetter)
    {
        // All tiles have one scale.
        var roomier = new Queue<Func<ChartRequest, ChartRequest>>(request.Tile is null ? first.Room.WaysToMoreRoom(first.Frame.Inner) : []);
        var drawing = (ChartDrawing?)first;
        for (var round = 0; drawing is not null && round < MostRounds; round++)
        {
            var cards = drawing.Room.Cards;

            // Boxes to tick gain from all the room that there is.
            var wantsRoom = request.TickBoxes.Count > 0 && roomier.Count > 0;
            if (cards.Misfits.Count == 0 && !wantsRoom)
            {
                var losesLabels = request.Styles.Label is not null && drawing.Room.RoomForLabels < SmallestLabel;
                return losesLabels ? null : drawing;
            }

            var longNotes = cards.Misfits.FindAll(card => card.Details is { HasLongNote: true });
            var needsRoom = longNotes.Count == 0 && cards.Misfits.Exists(card => card.IsNameTooSmall);
            if ((needsRoom || wantsRoom) && roomier.TryDequeue(out var change))
            {
                if (TryMeasure(change(request), typesetter) is { } other && IsBetter(other.Room.Cards, cards))
                {
                    request = change(request);
                    drawing = other;
                }

                continue;
            }

            var folded = longNotes.Count > 0 ? longNotes : cards.Misfits;
            request = request with { Key = request.Key.With(folded, request.Chart.Scene) };
            var keyedNames = request.Key.Entries.Count(entry => entry.Fold == CardFold.Name);
            var isLost = folded.Exists(card => card.IsNumber) || keyedNames > Math.Max(FewNames, cards.Cards.Count / 2);
            drawing = isLost ? null : TryMeasure(request, typesetter);
        }

        return null;
    }

    /// <summary>Null where written gutters, tracks or insets leave no room.</summary>
    private static ChartDrawing? TryMeasure(ChartRequest request, Typesetter typesetter)
    {
        try
        {
            return ChartDrawing.Measure(request, typesetter);
        }
        catch (SeatingChartException error) when (error.Diagnostics[0].Id == DiagnosticId.NoRoomOnPage)
        {
            return null;
        }
    }

    private static bool IsHopeless(ChartRequest request)
    {
        var chart = request.Chart;
        var largestText = Math.Sqrt(request.Box.Width * request.Box.Height / chart.Seats.Count / LeastSeatArea);
        return request.Tile is null
            && largestText < request.Floor.Name
            && chart.HasContent
            && largestText < request.Floor.OfName(request.Styles.OfSeat(chart.Scene.Seats[0].Table, null, null).Text);
    }

    /// <summary>Where most names fail either way, more room at least helps their numbers.</summary>
    private static bool IsBetter(CardFitter roomier, CardFitter before) =>
        roomier.Misfits.Count <= MostLeft * before.Misfits.Count
        || (2 * before.Misfits.Count > before.Cards.Count && roomier.Misfits.Count <= before.Misfits.Count);
}
