using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Geometry;

namespace Sitdown.Layout;

/// <summary>Maps a scene, or a window on it, to a box of a page, as seen from the front or from the back.</summary>
internal abstract class Projection(Area window, ChartView view)
{
    /// <summary>The part of the scene that is shown.</summary>
    public Area Window { get; } = window;

    public ChartView View { get; } = view;

    protected bool IsTurned => View == ChartView.FromBack;

    /// <summary>The whole room, small, with the proportions that it has on its own page.</summary>
    public static Projection Miniature(ChartState chart, ChartMetrics metrics, Box area, ChartView view) =>
        chart.Scene.Walls is null ? GridTracks.Miniature(chart, metrics, area, view) : new ScaleProjection(chart.Scene.Floor, area, view);

    /// <summary>The box of a part of the window.</summary>
    public abstract Box BoxOf(Area part);

    /// <summary>The top of a table, a fixture or a lone chair.</summary>
    public abstract TurnedBox OutlineOf(Furniture furniture);

    /// <summary>The mark of a seat on a map.</summary>
    /// <param name="seat">The seat.</param>
    /// <param name="table">Its table.</param>
    /// <param name="top">The box that the table is drawn in.</param>
    public abstract TurnedBox MarkOf(in SceneSeat seat, Furniture table, Box top);
}
