namespace Sitdown;

/// <summary>From where a room is seen.</summary>
public enum ChartView
{
    /// <summary>As it was declared: the front is the bottom edge.</summary>
    FromFront,

    /// <summary>Turned by 180 degrees, with the text upright: the front is the top edge.</summary>
    FromBack,
}
