namespace Sitdown;

/// <summary>The kind of file that a chart is rendered to.</summary>
public enum ChartFormat
{
    /// <summary>A PDF with embedded fonts, whose text can be selected and searched.</summary>
    Pdf,

    /// <summary>A self-contained vector picture of one page.</summary>
    Svg,

    /// <summary>A self-contained web page, with a list of the seats and a box that finds a name.</summary>
    Html,

    /// <summary>A bitmap of one page. It needs the package <c>Sitdown.Png</c>.</summary>
    Png,
}
