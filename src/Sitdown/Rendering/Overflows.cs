using Sitdown.Core;
using Sitdown.Layout.Parts;

namespace Sitdown.Rendering;

/// <summary>Says whether an output can take further pages for a chart.</summary>
internal static class Overflows
{
    /// <param name="options">The options of the render.</param>
    /// <param name="path">Its path, if it has one. A wrong one is reported when it is written to.</param>
    /// <param name="inHtml">What holds in a web page.</param>
    public static Overflow Of(ChartRenderOptions? options, string? path, Overflow inHtml)
    {
        if (path?.Contains(OutputPath.PageMark, StringComparison.Ordinal) == true)
        {
            return Overflow.AddsPages;
        }

        return (OutputPath.FormatOf(Path.GetExtension(path) ?? "") ?? options?.Format?.ToString()) switch
        {
            nameof(ChartFormat.Png) => Overflow.Fails,
            nameof(ChartFormat.Svg) => Overflow.Shrinks,
            nameof(ChartFormat.Html) => inHtml,
            _ => Overflow.AddsPages,
        };
    }
}
