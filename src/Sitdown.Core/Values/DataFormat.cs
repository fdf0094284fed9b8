namespace Sitdown.Core;

/// <summary>A format that a method writes whatever the path is.</summary>
/// <param name="Description">What is written, for messages.</param>
/// <param name="Extension">Its usual extension.</param>
internal sealed record DataFormat(string Description, string Extension)
{
    public static readonly DataFormat Json = new("Save writes JSON", ".json");
    public static readonly DataFormat Csv = new("SaveCsv writes CSV", ".csv");
    public static readonly DataFormat Tsv = new("SaveCsv writes CSV", ".tsv");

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

        return this == Csv && Tsv.Is(extension) ? $"{problem}, or set CsvSeparator to a tab" : problem;
    }

    public bool Is(string extension) => Extension.Equals(extension, StringComparison.OrdinalIgnoreCase);
}
