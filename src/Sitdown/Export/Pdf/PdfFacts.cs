namespace Sitdown.Export.Pdf;

/// <summary>What a PDF says about itself.</summary>
internal sealed record PdfFacts(string? Title, string? Author, string? Language, DateTimeOffset? Date)
{
    public const string Creator = "Sitdown";
}
