namespace Sitdown.Core;

/// <summary>A format that a method writes whatever the path is.</summary>
/// <param name="Description">What is written, for messages.</param>
/// <param name="Extension">Its usual extension.</param>
internal sealed record DataFormat(string Description, string Extension)
{
    public const string Workbook = ".xlsx";

    public static readonly DataFormat Json = new("Save writes JSON", ".json");
    public static readonly DataFormat Csv = new("SaveCsv writes CSV", ".csv");
    public static readonly DataFormat Tsv = new("SaveCsv writes CSV", ".tsv");

    public static IReadOnlyList<string> TableExtensions { get; } = [Workbook, Csv.Extension, Tsv.Extension];

    // Any other, such as .bak, .tmp or .txt, promises no format.
    private static readonly HashSet<string> Known = new(
        (
            ".json .csv .tsv .xml .yaml .yml .toml .cs .xlsx .xlsm .xlsb .xls .ods .numbers .docx .doc .odt .rtf .pages .pptx .ppt .odp "
            + ".pdf .html .htm .svg .png .jpg .jpeg .gif .webp .bmp .tif .tiff .zip .gz .7z"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>What is wrong with an extension, or null.</summary>
    public string? CheckExtension(string extension)
    {
        if (!Known.Contains(extension) || Is(extension) || (this == Tsv && Csv.Is(extension)))
        {
            return null;
        }

        var problem = $"{Description}, but the path ends in {extension}; end it in {Extension}";
        if (OutputPath.FormatOf(extension) is not null)
        {
            return $"{problem}, or call Render";
        }

        if (this != Json && extension.Equals(Workbook, StringComparison.OrdinalIgnoreCase))
        {
            return $"{problem}, or call SaveTable";
        }

        return this == Csv && Tsv.Is(extension) ? $"{problem}, or set CsvSeparator to a tab" : problem;
    }

    /// <summary>What is wrong with the extension of a table, which gives its format; or null.</summary>
    public static string? CheckTableExtension(string extension) =>
        TableExtensions.Contains(extension, StringComparer.OrdinalIgnoreCase)
            ? null
            : "a table is saved as a workbook or as CSV; end the path in .xlsx, .csv or .tsv";

    public bool Is(string extension) => Extension.Equals(extension, StringComparison.OrdinalIgnoreCase);
}
