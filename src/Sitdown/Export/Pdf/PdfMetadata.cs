namespace Sitdown.Export.Pdf;

/// <summary>What a PDF says about itself.</summary>
internal sealed record PdfMetadata(string? Title, string? Author, string? Language, DateTimeOffset? Date)
{
    public const string Creator = "Sitdown";
}
