using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Tests.Export;

/// <summary>Render jobs that need no chart.</summary>
internal static class Jobs
{
    public static RenderJob Of(IEnumerable<PendingPage> pages) => new(_ => pages);

    public static RenderJob Of(params PendingPage[] pages) => new(_ => pages);

    /// <summary>Pages that each bring in a letter that no earlier one has.</summary>
    public static RenderJob Numbered(int count) => Of(Enumerable.Range(0, count).Select(number => Page(NumberedText(number))));

    public static string NumberedText(int number) => FormattableString.Invariant($"Page {number} {(char)('\u0400' + (number % 96))}");

    public static PendingPage Page(string text, Action<PageFrame>? change = null) =>
        typesetter =>
        {
            var page = new PageFrame(300, 100);
            typesetter.Shape(text, TextFormat.Default).Layout().Draw(page.Items, 0, 40, 300);
            change?.Invoke(page);
            return page;
        };

    public static SeatingChart Desks(params string[] names) =>
        SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat("o", names.Length))).Build().WithNames(names);

    public static ChartRenderOptions As(ChartFormat format) => new() { Format = format };

    public static List<string> PageTexts(byte[] pdf)
    {
        using var document = UglyToad.PdfPig.PdfDocument.Open(pdf, UglyToad.PdfPig.ParsingOptions.LenientParsingOff);
        return [.. document.GetPages().Select(page => page.Text)];
    }

    /// <summary>The message of the refusal, SIT110, that the action must throw.</summary>
    public static string Refusal(Action render)
    {
        var diagnostic = Assert.Single(Assert.Throws<SeatingChartException>(render).Diagnostics);
        Assert.Equal("SIT110", diagnostic.Id);
        return diagnostic.Message;
    }
}
