using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A chart that has been measured in a box, so that it can be judged before it is painted, on any thread.</summary>
/// <param name="Request">How it is drawn, with the styles that it ended up with.</param>
/// <param name="Frame">Its border and title.</param>
/// <param name="Room">Its furniture and cards.</param>
/// <param name="Key">Its key, if it has one.</param>
internal sealed record ChartDrawing(ChartRequest Request, ChartFrame Frame, RoomDrawing Room, KeyPanel? Key)
{
    // In em: the width of a letter, and the height of a seat, that leave no doubt.
    private const double UsualLetter = 0.5;
    private const double RoomySeat = 6;

    /// <summary>Whether it is plain, without shaping any text, that nothing will be under the size floor.</summary>
    [MethodImpl(Hot.Path)]
    public static bool SurelyFits(ChartRequest request)
    {
        var chart = request.Chart;
        var scene = chart.Scene;
        var size = request.Floor.Name;
        var inner = ChartFrame.InnerOf(request);
        var gutter = request.Styles.Metrics.Gutter;
        var hasEqualSeats = scene.Walls is null && request.Styles.Metrics is { Columns: null, Rows: null };
        var isPlain = hasEqualSeats && !request.Floor.IsStated && request.TickBoxes.Count == 0;
        if (size == 0 || !isPlain || (inner.Height / scene.Floor.Depth) - gutter < RoomySeat * size)
        {
            return size == 0 || !chart.HasContent;
        }

        var letters = (inner.Width - (gutter * scene.Columns.Count)) / scene.Floor.Width / (UsualLetter * size);
        for (var index = 0; index < chart.Seats.Count; index++)
        {
            var seat = chart.Seats[index];
            var isRound = scene.Furniture[scene.Seats[index].Table].Kind == FurnitureKind.RoundTable;
            if (seat.HasDetails || (!seat.Name.IsBlank && (isRound || seat.Name.Text.Length > letters)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A balanced grid is measured with the standard defaults first. If anything has to shrink, they give way.</summary>
    /// <returns>Null only if the key is too large for the box.</returns>
    public static ChartDrawing? Measure(ChartRequest request, Typesetter typesetter)
    {
        var metrics = request.Styles.Metrics;
        var box = request.Box;
        if (!metrics.MayBeScaled || box.ShortSide() <= 0)
        {
            return Measure(request, typesetter, mayShrink: true);
        }

        if (!metrics.IsAlwaysScaled && Measure(request, typesetter, mayShrink: false) is { } standard)
        {
            return standard;
        }

        var window = request.Tile?.Largest ?? request.Window;
        var scale = ChartScale.Of(metrics, (box.Width, box.Height - (request.Front?.Height ?? 0)), window, request.Chart.HasContent);
        if (metrics.FollowsSeats)
        {
            scale = scale with { Em = Math.Max(scale.Em, request.Floor.Name) };
        }

        var scaled = request.Chart.Blueprint.StylesAt(scale, request.Styles.Inherited);
        return Measure(request with { Styles = scaled }, typesetter, mayShrink: true);
    }

    public void Paint(List<FrameItem> items, PageFrame page, Typesetter typesetter)
    {
        var content = Frame.Open(items, page, typesetter);
        Room.Paint(content, page, typesetter);
        Room.Cards.Report(page);
        Key?.Paint(content, page);
        TickBoxes.Of(Request, typesetter)?.Report(page);
        if (Request.Chart.Room.Description.Chart.Get(ChartKeys.Debug) == true)
        {
            PaintNumbers(content, typesetter);
        }
    }

    /// <summary>Draws the number of each item, and the outline of empty floor, in red.</summary>
    private void PaintNumbers(List<FrameItem> items, Typesetter typesetter)
    {
        var em = Request.Styles.Metrics.LineEm;
        var format = TextFormat.Default.Sized(em / 2) with { Fill = new Rgba(255, 0, 0), Align = NameAlignment.End };
        foreach (var index in Request.Furniture)
        {
            var item = Request.Chart.Scene.Furniture[index];
            var outline = Room.Projection.OutlineOf(item);
            if (item.Kind == FurnitureKind.Floor)
            {
                items.Add(outline.ToItem(default, new Pen(1, format.Fill, Dash.Dashed)));
            }

            var inner = outline.Box.Inside(Padding.Of(outline.Box, em));
            var corner = inner with { Height = Math.Min(inner.Height, 0.8 * format.Size) };
            new TextSlot(typesetter.Shape(MessageText.Number(index + 1), format), format, corner).Fit().Draw(items);
        }
    }

    private static ChartDrawing? Measure(ChartRequest request, Typesetter typesetter, bool mayShrink)
    {
        var tracks = request.Chart.Scene.Walls is null ? new GridTracks(request) : null;
        var inner = ChartFrame.InnerOf(request);
        if (!mayShrink && tracks?.Fit(inner) == false)
        {
            return null;
        }

        // On a grid, the title stands above the tracks, which may be narrower than the chart.
        var hasTitle = request.Tile is null && !request.Chart.Title.IsBlank && inner.Height > 0;
        var frame = new ChartFrame(request, typesetter, hasTitle ? tracks?.WidthIn(inner) : null);
        var key = request.Key.Entries.Count == 0 ? null : new KeyPanel(request, frame.Inner, typesetter);
        if (key is { Fits: false })
        {
            return null;
        }

        var area = key?.Rest ?? frame.Inner;
        if (tracks is null)
        {
            return new ChartDrawing(request, frame, new MeasuredDrawing(request, area, typesetter), key);
        }

        if ((!mayShrink || key is not null) && !tracks.Fit(area))
        {
            return null;
        }

        var grid = new GridDrawing(request, tracks.ProjectInto(area));
        return grid.Measure(typesetter, mayShrink) ? new ChartDrawing(request, frame, grid, key) : null;
    }
}
