namespace Sitdown;

/// <summary>The slant of a face. Italic and oblique stand in for each other.</summary>
public enum FontSlant
{
    /// <summary>Upright.</summary>
    Normal,

    /// <summary>Cursive.</summary>
    Italic,

    /// <summary>Slanted.</summary>
    Oblique,
}
