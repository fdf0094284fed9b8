using Sitdown.Grid;

namespace Sitdown.Fonts;

/// <summary>Turns the ways in which reading a font can fail into one clear error.</summary>
internal static class FontFault
{
    public static bool IsUnreadable(Exception fault) => fault is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException;

    /// <summary>The error for the font at a path, or for one given as bytes.</summary>
    public static SeatingChartException Describe(string? path, Exception fault)
    {
        var reason = fault switch
        {
            FileNotFoundException or DirectoryNotFoundException => "there is no such file",
            UnauthorizedAccessException when Directory.Exists(path) => "it is a folder, or one that may not be read",
            _ => fault.Message.TrimEnd('.'),
        };
        return new SeatingChartException(FaultId.BadFont, $"{(path is null ? "the font" : $"the font '{path}'")} cannot be read: {reason}", fault);
    }
}
