namespace Sitdown;

/// <summary>Where lines stand in the width that they have.</summary>
public enum NameAlignment
{
    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the side where the text starts: the left, or the right for right-to-left text.</summary>
    Start,

    /// <summary>At the side where the text ends.</summary>
    End,
}
