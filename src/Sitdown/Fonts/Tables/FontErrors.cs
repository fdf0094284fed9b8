using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>Turns the ways in which reading a font can fail into one clear error.</summary>
internal static class FontErrors
{
    /// <summary>Whether the file is to blame, which it never is for a lack of memory.</summary>
    public static bool IsUnreadable(Exception exception) =>
        exception switch
        {
            IOException failure => !MemoryShortage.Caused(failure),
            InvalidDataException or UnauthorizedAccessException or NotSupportedException => true,
            _ => false,
        };

    /// <summary>The error for the font at a path, or for one given as bytes.</summary>
    public static SeatingChartException Describe(string? path, Exception exception)
    {
        var font = path is null ? "the font" : $"the font '{path}'";
        return new SeatingChartException(DiagnosticId.BadFont, $"{font} cannot be read: {Reason(path, exception)}", exception);
    }

    public static string Reason(string? path, Exception exception) =>
        exception switch
        {
            FileNotFoundException or DirectoryNotFoundException => "there is no such file",
            UnauthorizedAccessException when Directory.Exists(path) => "it is a folder",
            _ => exception.Message.TrimEnd('.'),
        };
}
