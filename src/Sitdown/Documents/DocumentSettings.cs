using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>What holds for a whole document.</summary>
internal sealed record DocumentSettings
{
    private static readonly TextStyle Body = new() { Size = new ChartLength(Length.Points(11)), Align = NameAlignment.Start };

    public string? Title { get; init; }

    public string? Author { get; init; }

    public string? Language { get; init; }

    public Element? Page { get; init; }

    public TextStyle? Text { get; init; }

    public static string? CheckLanguage(string? tag) =>
        tag is null
        || (
            tag.Split('-') is var parts
            && Settings.CheckLanguage(parts[0]) is null
            && parts.All(part => part.Length is > 0 and <= 8 && part.All(char.IsAsciiLetterOrDigit))
        )
            ? tag
            : throw new SeatingChartException(
                DiagnosticId.BadSetting,
                $"{MessageText.Quote(tag)} is not a language tag; write one like 'en' or 'de-CH'"
            );

    /// <summary>The format that text and lists start from.</summary>
    public TextFormat BodyText() => TextFormat.Default.Apply(Body).Apply(Text);
}
