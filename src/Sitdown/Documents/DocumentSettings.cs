using Sitdown.Core;
using Sitdown.Layout.Parts;
using Sitdown.Styles;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>What holds for a whole document.</summary>
internal sealed record DocumentSettings
{
    /// <summary>In points: the size of text and lists, unless a style sets another.</summary>
    public const double BodySize = 11;

    public string? Title { get; init; }

    public string? Author { get; init; }

    public string? Language { get; init; }

    /// <summary>Null for those of its language.</summary>
    public ChartWords? Words { get; init; }

    public IReadOnlyList<ChartMention> Mentions { get; init; } = [];

    public Element? Page { get; init; }

    public TextStyle? Text { get; init; }

    /// <summary>That of the output which is being rendered.</summary>
    public Overflow Overflow { get; init; }

    public static string? CheckLanguage(string? tag)
    {
        if (tag is null)
        {
            return null;
        }

        var subtags = tag.Split('-');
        if (Settings.CheckLanguage(subtags[0]) is not null || !Array.TrueForAll(subtags, IsSubtag))
        {
            var message = $"{MessageText.Quote(tag)} is not a language tag; write one like 'en' or 'de-CH'";
            throw new SeatingChartException(DiagnosticId.BadSetting, message);
        }

        return tag;
    }

    /// <summary>The format that text and lists start from.</summary>
    public TextFormat BodyText() => (TextFormat.Default.Sized(BodySize) with { Align = NameAlignment.Start }).Apply(Text);

    public string? ResolvedLanguage() => Language ?? BodyText().LanguageTag();

    public ChartWords ResolvedWords() => Words ?? ChartWords.For(ResolvedLanguage());

    /// <summary>These settings, with what they leave out taken from a document round them. The page is left to the flow.</summary>
    public DocumentSettings Inside(DocumentSettings outer) =>
        outer with
        {
            Page = Page,
            Title = Title ?? outer.Title,
            Language = Language ?? outer.Language,
            Words = Words ?? (Language is null ? outer.Words : null),
            Text = Text?.Over(outer.Text) ?? outer.Text,
        };

    private static bool IsSubtag(string text) => text.Length is > 0 and <= 8 && text.All(char.IsAsciiLetterOrDigit);
}
