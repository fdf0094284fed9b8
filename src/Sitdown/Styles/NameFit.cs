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
}
