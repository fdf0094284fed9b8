using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout.Parts;

/// <summary>A chart, or a part of one, that is drawn but not yet on a page, so that the size of its names can be judged first.</summary>
internal sealed class LaidOutChart
{
    /// <summary>In points: the least size of a name on a printout.</summary>
    public const double LegibleName = 7;

    // Rounding in a file must not take a magnified name under the least size.
    private const double Reserve = 1.005;

    private readonly IReadOnlyList<FrameItem> _items;
    private readonly IReadOnlyList<ChartDiagnostic> _diagnostics;
    private readonly Transform _transform;

    public LaidOutChart(PageFrame drawn)
        : this(drawn.Items, drawn.Diagnostics, Transform.Identity) { }

    private LaidOutChart(IReadOnlyList<FrameItem> items, IReadOnlyList<ChartDiagnostic> diagnostics, Transform transform)
    {
        _items = items;
        _diagnostics = diagnostics;
        _transform = transform;
        Seats = [.. SeatsAmong(items)];
        NameSizes = [.. Seats.Where(seat => seat.Name is not null).Select(seat => transform.Scale * seat.NameSize).Order()];
    }

    /// <summary>Their boxes and sizes are those before any magnifying.</summary>
    public IReadOnlyList<SeatItem> Seats { get; }

    /// <summary>In points on the page, from the smallest up.</summary>
    public IReadOnlyList<double> NameSizes { get; }

    public bool BreaksMinSize => _diagnostics.Any(found => found.Id == DiagnosticId.BelowMinSize);

    public bool IsLegible => NameSizes.Count == 0 || (NameSizes[0] >= LegibleName && !BreaksMinSize);

    /// <summary>By how much it must be magnified for its smallest name to be legible. It is at least 1.</summary>
    public double NeededZoom => NameSizes.Count == 0 ? 1 : Math.Max(1, Reserve * LegibleName / NameSizes[0]);

    /// <summary>Magnifies it so that the middle of a window on it comes to the middle of a box.</summary>
    public LaidOutChart Magnified(double zoom, Box window, Box box)
    {
        var transform = new Transform(zoom, 0, 0, zoom, box.CenterX - (zoom * window.CenterX), box.CenterY - (zoom * window.CenterY));
        return new LaidOutChart(_items, _diagnostics, transform);
    }

    /// <summary>Keeps some seats, and what a window shows of all else.</summary>
    public LaidOutChart Cropped(IEnumerable<SeatItem> seats, Box window, bool keepsDiagnostics)
    {
        var kept = seats.Select(seat => seat.Label).ToHashSet(StringComparer.Ordinal);
        var clip = new ClipItem(new RoundedBox(window, 0, 0, 0, 0).Outline(), WithOnly(kept, _items));
        return new LaidOutChart([clip], keepsDiagnostics ? _diagnostics : [], _transform);
    }

    public void Draw(PageFrame page)
    {
        page.Items.AddRange(_transform.IsIdentity ? _items : [new GroupItem(_transform, _items)]);
        page.Diagnostics.AddRange(_diagnostics);
    }

    private static IEnumerable<SeatItem> SeatsAmong(IReadOnlyList<FrameItem> items) =>
        items.SelectMany(item =>
            item switch
            {
                SeatItem seat => [seat],
                ClipItem clip => SeatsAmong(clip.Items),
                GroupItem group => SeatsAmong(group.Items),
                _ => [],
            }
        );

    private static List<FrameItem> WithOnly(HashSet<string> labels, IReadOnlyList<FrameItem> items) =>
        [
            .. items
                .Where(item => item is not SeatItem seat || labels.Contains(seat.Label))
                .Select(item =>
                    item switch
                    {
                        ClipItem clip => clip with { Items = WithOnly(labels, clip.Items) },
                        GroupItem group => group with { Items = WithOnly(labels, group.Items) },
                        _ => item,
                    }
                ),
        ];
}
