using System.Text;
using Sitdown.Core;

namespace Sitdown.Export;

/// <summary>Makes users' text fit for metadata and markup.</summary>
internal static class SafeText
{
    // Far below the 32,767 bytes that a string of PDF/A may have.
    private const int LongestHeading = 2000;

    /// <summary>The text on one line, with U+FFFD for what XML cannot hold.</summary>
    public static string Clean(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? MessageText.OneLine(text, int.MaxValue) : text;

    /// <summary>A title, an author or a bookmark: clean and not endless. Null if it is blank.</summary>
    public static string? Heading(string? text) => string.IsNullOrWhiteSpace(text) ? null : MessageText.OneLine(text, LongestHeading);

    /// <summary>The text as the content of an XML or HTML element or attribute.</summary>
    public static string Escape(string text) =>
        new StringBuilder(Clean(text)).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").ToString();
}
