using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>
/// The key of a chart. It stands beside a measured room that leaves enough of the width free, and otherwise under the room.
/// </summary>
internal sealed class KeyPanel
{
    // In points, on A4.
    private const double TextSize = 8;

    // In em.
    private const double Distance = 1;
    private const double NarrowestBeside = 13;
    private const double WidestBeside = 26;

    // The most that it takes from the height of the room.
    private const double MostOfHeight = 0.4;

    private readonly SeatColumns _columns;
    private readonly Box _box;

    /// <param name="request">The chart.</param>
    /// <param name="area">What the room and the key share.</param>
    /// <param name="typesetter">Shapes its text.</param>
    public KeyPanel(ChartRequest request, Box area, Typesetter typesetter)
    {
        var size = Math.Max(request.Floor.Name, TextSize * ChartScale.PaperFactorOf(request.Box.Width, request.Box.Height));
        var distance = Distance * size;
        var entries = new SeatEntries(request, request.Key.Entries, typesetter);

        // A grid stretches to any width.
        var spare = area.Width - (area.Height * request.Chart.Scene.AspectOf(request.Window, double.PositiveInfinity)) - distance;
        if (spare >= NarrowestBeside * size)
        {
            var width = Math.Min(spare, WidestBeside * size);
            _columns = new SeatColumns(entries, size, width, ListDensity.Usual, mostColumns: 1);
            if (_columns.IsWhole && _columns.BalancedHeight(..) <= area.Height)
            {
                _box = area with { X = area.Right - width, Width = width };
                Rest = area with { Width = area.Width - width - distance };
                Fits = true;
                return;
            }
        }

        _columns = new SeatColumns(entries, size, area.Width, ListDensity.Usual);
        var height = _columns.BalancedHeight(..);
        _box = area.Below(area.Height - height);
        Rest = area with { Height = area.Height - height - distance };
        Fits = _columns.IsWhole && height + distance <= MostOfHeight * area.Height;
    }

    public bool Fits { get; }

    /// <summary>What it leaves for the room.</summary>
    public Box Rest { get; }

    public void Paint(List<FrameItem> items, PageFrame page) => _columns.Paint(items, page, .., _box);
}
