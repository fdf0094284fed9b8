namespace Sitdown.Printouts;

/// <summary>The paper, the words and the looks that the options give every printout.</summary>
internal class Stationery(PrintoutOptions options)
{
    public const string Margin = "14mm";

    public PrintoutOptions Options => options;

    public PrintoutHeadings Words => Options.Headings;

    public PlanTheme Theme => Options.Theme;

    public TextLooks Looks => field ??= new TextLooks(Theme, Options.Text);

    public bool ShowsIds => Options.ShowIds && Options.Names != NameDisplay.Id;

    public PageSetup UprightPage =>
        new()
        {
            Paper = Options.Paper,
            Portrait = true,
            Margin = Margin,
        };

    public static string Joined(params string?[] parts) => string.Join("  ·  ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));

    /// <summary>An empty document with the title, the words, the page and the text style of the printouts.</summary>
    public ChartDocument NewDocument()
    {
        var text = Options.Text ?? new TextStyle();

        // An old-style 1 looks like the letter I.
        var themed = Theme.Font is null ? text : text with { NumberType = text.NumberType ?? NumberType.Lining };
        return new ChartDocument()
            .WithTitle(Options.Title ?? Words.SeatingPlan)
            .WithLanguage(Words.Language)
            .WithWords(Words)
            .WithPage(UprightPage)
            .WithTextStyle(themed with { Font = text.Font ?? Options.Font ?? Theme.Font });
    }
}
