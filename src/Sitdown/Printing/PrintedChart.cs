using Sitdown.Charts;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Layout.Parts;
using Sitdown.StyleSheets;

namespace Sitdown.Printing;

/// <summary>A chart on one page, and its enlarged parts on further ones if any name would be too small to read there.</summary>
internal sealed class PrintedChart
{
    // In points. If most names are smaller, the first page is a map of the parts and has no names.
    private const double SmallestOnOverview = 4;

    private readonly ChartState _chart;
    private readonly StyleSheet _styles;
    private readonly Box _box;
    private readonly Box _firstBox;
    private readonly LaidOutChart? _whole;
    private readonly List<EnlargedPart> _parts;
    private readonly List<Tile> _tiles;
    private readonly TilePainter _heads;

    /// <param name="chart">The chart.</param>
    /// <param name="scratch">Measures its text.</param>
    /// <param name="box">Where it goes on each page. On the first, it is as large as it asks to be, but no larger than this.</param>
    public PrintedChart(SeatingChart chart, PageCanvas scratch, Box box)
    {
        _chart = chart.State;
        _styles = scratch.StylesOf(chart);
        _box = box;

        var (width, height) = _styles.Metrics.SizeIn(box.Width, box.Height);
        var place = box with { Width = Math.Min(width, box.Width), Height = Math.Min(height, box.Height) };
        var planner = new PartPlanner(_chart, _styles, scratch.Typesetter);
        var whole = planner.TryWhole(place);
        _parts = whole is { IsLegible: true } ? [] : planner.Divide(box);
        _whole = whole is not null && (whole.IsLegible || SuitsAnOverview(whole)) ? whole : null;
        _tiles = _parts.ConvertAll(part => part.Tile);
        _heads = new TilePainter(_chart, _styles, _tiles);
        _firstBox = _whole is null ? box : place;
    }

    public int PageCount => 1 + _parts.Count;

    /// <summary>What the chart takes of a page.</summary>
    public Box BoxOn(int page) => page == 0 ? _firstBox : _box;

    /// <param name="canvas">What is drawn on.</param>
    /// <param name="page">From 0.</param>
    /// <param name="level">That of a part's bookmark.</param>
    public void Draw(PageCanvas canvas, int page, int level)
    {
        if (page > 0)
        {
            canvas.Page.Bookmarks.Add(new Bookmark(_heads.RangeOf(page - 1), 0, level));
            _heads.PaintHead(canvas.Page, canvas.Typesetter, _box, page - 1);
            _parts[page - 1].Drawing.Draw(canvas.Page);
        }
        else if (_whole is not null)
        {
            _whole.Draw(canvas.Page);
        }
        else
        {
            new OverviewPainter(_chart, _styles, Write).Paint(canvas.Page, canvas.Typesetter, _box, _tiles);
        }

        void Write(string text, double size, Box box) => canvas.Write(text, new TextLook(size, NameAlignment.Center), box);
    }

    private static bool SuitsAnOverview(LaidOutChart whole) =>
        !whole.BreaksMinSize && whole.NameSizes[whole.NameSizes.Count / 2] >= SmallestOnOverview;
}
