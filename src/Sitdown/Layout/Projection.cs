using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Maps a scene, or a window on it, to a box of a page, as seen from the front or from the back.</summary>
internal abstract class Projection(Scene scene, Area window, ChartView view)
{
    /// <summary>The part of the scene that is shown.</summary>
    public Area Window { get; } = window;

    public ChartView View { get; } = view;

    /// <summary>Whether it shows walls, and open floor on which text may stand.</summary>
    public abstract bool IsToScale { get; }

    /// <summary>In points: what a map leaves free round each piece of furniture, where those would touch.</summary>
    public double Gap { get; init; }

    protected Scene Scene { get; } = scene;

    protected bool IsTurned => View == ChartView.FromBack;

    /// <summary>The whole room, small, with the proportions that it has on its own page.</summary>
    /// <param name="chart">The room, in the view of the map.</param>
    /// <param name="metrics">Its sizes.</param>
    /// <param name="area">The box of the map.</param>
    /// <param name="gapShare">The <see cref="Gap"/> on a grid, as a share of a cell.</param>
    public static Projection Map(ChartState chart, ChartMetrics metrics, Box area, double gapShare) =>
        chart.Scene.Walls is null
            ? GridTracks.Map(chart, metrics, area, gapShare)
            : new ScaleProjection(chart.Scene, chart.Scene.Floor, area, chart.View);

    /// <summary>The box of a part of the window.</summary>
    public abstract Box BoxOf(Area part);

    /// <summary>The top of a table, a fixture or a lone chair.</summary>
    public abstract TurnedBox OutlineOf(Furniture furniture);

    /// <summary>What a map shows of a piece of furniture beside the marks of its seats, if anything.</summary>
    public abstract TurnedBox? TopOf(Furniture furniture);

    /// <summary>The mark of a seat on a map.</summary>
    public abstract TurnedBox MarkOf(in SceneSeat seat);

    /// <summary>Draws the walls, if there are any, as far as they lie in a box round the window.</summary>
    public virtual void PaintWalls(List<FrameItem> items, Box drawing, double thickness, Rgba color) { }

    /// <summary>A map for a box, cropped to its furniture if the floor round that would make its seats too small.</summary>
    /// <param name="area">The box.</param>
    /// <param name="smallSeat">In points.</param>
    /// <param name="margin">The floor that a crop keeps, in points.</param>
    public virtual Projection ZoomedIn(Box area, double smallSeat, double margin) => this;
}
