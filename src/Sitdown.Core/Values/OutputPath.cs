namespace Sitdown.Core;

/// <summary>What the path of a rendered file must look like. No file system is asked.</summary>
internal static class OutputPath
{
    public const string PageMark = "{page}";

    public const string PngNeedsPackage =
        "PNG needs the package Sitdown.Png; run 'dotnet add package Sitdown.Png', or render to .pdf, .svg or .html";

    public static IReadOnlyList<string> Extensions { get; } = [".pdf", ".svg", ".html", ".png"];

    /// <summary>The name of the member of ChartFormat that an extension gives, or null.</summary>
    public static string? FormatOf(string extension) =>
        extension.ToUpperInvariant() switch
        {
            ".PDF" => "Pdf",
            ".SVG" => "Svg",
            ".HTML" => "Html",
            ".PNG" => "Png",
            _ => null,
        };

    public static string NoFormat(string fileName) =>
        $"{MessageText.Quote(fileName)} does not tell the format; end the path in .pdf, .svg, .html or .png, or render to a stream";

    public static string OtherFormat(string extension, string asked) =>
        $"the path ends in {extension}, but Format is {asked}; change one of them, or leave Format out";

    public static string NeedlessPageMark(string extension) =>
        $"a {extension} file holds all the pages; take {PageMark} out of the path, or render to .svg or .png";
}
