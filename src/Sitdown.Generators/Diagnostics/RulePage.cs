using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Diagnostics;

/// <summary>
/// Takes each rule's title and description from docs/diagnostics.md, which is embedded. There, the heading <c>## SIT001</c> is followed by
/// the line <c>**Error: the title.** The description.</c>
/// </summary>
internal static class RulePage
{
    private const string Heading = "## ";
    private const string TitleStart = ": ";
    private const string TitleEnd = ".** ";

    private static readonly Dictionary<string, string> Paragraphs = ReadParagraphs();

    public static DiagnosticDescriptor Describe(string id, string category, DiagnosticSeverity severity)
    {
        var paragraph = Paragraphs[id].Replace("`", "");
        var start = paragraph.IndexOf(TitleStart, StringComparison.Ordinal) + TitleStart.Length;
        var end = paragraph.IndexOf(TitleEnd, StringComparison.Ordinal);
        var title = char.ToUpperInvariant(paragraph[start]) + paragraph.Substring(start + 1, end - start - 1);
        var description = paragraph.Substring(end + TitleEnd.Length);
        return new DiagnosticDescriptor(id, title, "{0}", category, severity, isEnabledByDefault: true, description, HelpLinks.Of(id));
    }

    private static Dictionary<string, string> ReadParagraphs()
    {
        using var page = new StreamReader(typeof(RulePage).Assembly.GetManifestResourceStream("diagnostics.md"));
        var paragraphs = new Dictionary<string, string>(StringComparer.Ordinal);
        var heading = "";
        while (page.ReadLine() is { } line)
        {
            if (line.StartsWith(Heading, StringComparison.Ordinal))
            {
                heading = line.Substring(Heading.Length);
            }
            else if (line.StartsWith("**", StringComparison.Ordinal))
            {
                paragraphs.Add(heading, line);
            }
        }

        return paragraphs;
    }
}
