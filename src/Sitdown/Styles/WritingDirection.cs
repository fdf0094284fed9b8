namespace Sitdown;

/// <summary>The main direction of a text.</summary>
public enum WritingDirection
{
    /// <summary>That of the language if one is set, and otherwise that of the first strong letter.</summary>
    Auto,

    /// <summary>From left to right.</summary>
    LeftToRight,

    /// <summary>From right to left.</summary>
    RightToLeft,
}
