namespace Sitdown;

/// <summary>What happens to a name that is too large for its seat.</summary>
public enum NameFit
{
    /// <summary>It wraps at spaces and hyphens, then shrinks as far as it must.</summary>
    Shrink,

    /// <summary>It wraps, and all names shrink to one size.</summary>
    Uniform,

    /// <summary>It overflows.</summary>
    None,

    /// <summary>
    /// If all names fit, nothing changes. Otherwise at least three quarters of them take one smaller size, the longest take at most two
    /// more, and the strokes and gaps that you did not set scale with the seats. This is the default on a grid.
    /// </summary>
    Balanced,

    /// <summary>
    /// Like <see cref="Balanced"/>, but names and title also grow to suit the seats and the paper. This is the default for a seat map or
    /// a measured room that sets no font size.
    /// </summary>
    Grow,
}
