using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Printing;
using Sitdown.StyleSheets;

namespace Sitdown;

// Charts and maps.
public sealed partial class ChartCanvas
{
    // In points: the room for a map's walls, and above it for the word that marks the front.
    private static readonly Insets AroundMap = new(13, 2.5, 2.5, 2.5);

    private static readonly TextStyle MapText = new() { Align = NameAlignment.Center, MinSize = "0" };
    private static readonly TextStyle GreyMapText = MapText with { Fill = "#555555" };

    /// <summary>Draws a chart, without its page setup. If its names would be too small to read here, the render fails.</summary>
    public void Chart(SeatingChart chart)
    {
        ArgumentNullException.ThrowIfNull(chart);
        var box = BoxFor("a chart");
        var styles = StylesOf(chart);
        Add((page, typesetter, items) => ChartLayout.Draw(chart.State, styles, typesetter, page, items, box));
        _recording.Context.OnChart(chart);
    }

    /// <inheritdoc cref="Locator(SeatingChart, string)"/>
    public void Locator(SeatingChart chart, ChartSeat seat)
    {
        ArgumentNullException.ThrowIfNull(seat);
        Locator(chart, seat.Label);
    }

    /// <summary>Draws a small map of a room as those seated see it, with one seat marked and with nobody's name.</summary>
    /// <exception cref="SeatingChartException">The room has no seat with that label, or the canvas is too small.</exception>
    public void Locator(SeatingChart chart, string label)
    {
        ArgumentNullException.ThrowIfNull(chart);
        var seat = chart.IndexOf(label);
        var space = With(_box.Inside(AroundMap), _layer).BoxFor("a map under the word for the front");
        var metrics = StylesOf(chart).Metrics;
        var settings = _recording.Context.Settings;
        var words = settings.ResolvedWords();
        var description = $"{words.SeatingChart}: {words.Seat} {chart.Seats[seat].Label}";
        var format = _recording.FormatOf(settings.Text?.Fill is null ? GreyMapText : MapText);
        Add(
            (page, typesetter, items) =>
            {
                // The room is drawn at the origin, so that it is the same on every card and a file can hold it once.
                List<FrameItem> drawn = [];
                var locator = new SeatLocator(chart.State, metrics, space with { X = 0, Y = 0 }, Write);
                locator.PaintRoom(drawn, words.Front);
                var room = new GroupItem(Transform.Identity, drawn) { IsRepeated = true };
                var map = new GroupItem(new Transform(1, 0, 0, 1, space.X, space.Y), [room, .. locator.MarksOf(seat)]);
                items.Add(map with { Role = GroupRole.Figure, AlternativeText = description });

                void Write(string text, double size, Box box)
                {
                    if (!string.IsNullOrWhiteSpace(text) && box.ShortSide() > 0)
                    {
                        var sized = format.Apply(new TextStyle { Size = ChartLength.FromPoints(size) });
                        new FittedText(text, sized, box).Paint(page, typesetter, drawn);
                    }
                }
            }
        );
    }

    private StyleSheet StylesOf(SeatingChart chart) => chart.State.Blueprint.StylesUnder(_recording.Context.Settings.Text);
}
