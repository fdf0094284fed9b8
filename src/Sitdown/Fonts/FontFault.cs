using Sitdown.Grid;

namespace Sitdown.Fonts;

/// <summary>Turns the ways in which reading a font can fail into one clear error.</summary>
internal static class FontFault
{
    public static bool IsUnreadable(Exception fault) => fault is InvalidDataException or IOException or UnauthorizedAccessException or NotSupportedException;

    /// <summary>The error for the font at a path, or for one given as bytes.</summary>
    public static SeatingChartException Describe(string? path, Exception fault) =>
        new(FaultId.BadFont, $"{(path is null ? "the font" : $"the font '{path}'")} cannot be read: {Reason(path, fault)}", fault);

    public static string Reason(string? path, Exception fault) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        UnauthorizedAccessException when Directory.Exists(path) => "it is a folder",
        _ => fault.Message.TrimEnd('.'),
    };
}
