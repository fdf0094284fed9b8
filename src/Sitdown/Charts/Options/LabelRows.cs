namespace Sitdown;

/// <summary>How seat labels name rows.</summary>
public enum LabelRows
{
    /// <summary>A to Z, then AA.</summary>
    Letters,

    /// <summary>From 1.</summary>
    Numbers,
}
