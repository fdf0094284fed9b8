namespace Sitdown.Printouts;

/// <summary>The head of a list or a poster, with the theme's frame round the page.</summary>
/// <param name="job">The printouts.</param>
/// <param name="heading">Its large line.</param>
/// <param name="subheading">The line under that.</param>
internal sealed class PageHead(Stationery job, string heading, string? subheading)
{
    // In points, on A4.
    private const double Height = 66;
    private const double CenteredHeight = 104;
    private const double CenteredLogo = 44;
    private const double InsideFrame = 22;
    private const double HeadingSize = 26;
    private const double SubheadingSize = 13;

    /// <summary>One that starts with the occasion, if there is one.</summary>
    public static PageHead OfOccasion(Stationery job, string kind, string? room) =>
        string.IsNullOrWhiteSpace(job.Options.Title)
            ? new PageHead(job, kind, room)
            : new PageHead(job, job.Options.Title, Stationery.Joined(room, kind));

    /// <summary>What it leaves of a page.</summary>
    public ChartCanvas BodyOf(ChartCanvas page) => InnerOf(page).Below(HeightOn(page));

    /// <param name="page">The page.</param>
    /// <param name="index">Which of its part's pages it is, from 0.</param>
    /// <param name="pages">How many those are.</param>
    public void Draw(ChartCanvas page, int index, int pages)
    {
        var count = pages > 1 ? $"{index + 1} / {pages}" : null;
        var inner = InnerOf(page);
        var head = inner.Part(0, 0, inner.Width, HeightOn(page));
        page.Frame(job.Theme.RuleColor, page.PaperScale());
        if (job.Theme.Centered)
        {
            DrawCentered(head, count, page.PaperScale());
        }
        else
        {
            DrawAtLeft(CardFace.WithPictures(job, head, person: null), count);
        }
    }

    private ChartCanvas InnerOf(ChartCanvas page) => job.Theme.RuleColor is null ? page : page.Inside(InsideFrame * page.PaperScale());

    private double HeightOn(ChartCanvas page)
    {
        if (!job.Theme.Centered)
        {
            return Math.Min(Height * page.PaperScale(), 0.15 * page.Height);
        }

        return (CenteredHeight + (job.Options.Logo is null ? 0 : CenteredLogo)) * page.PaperScale();
    }

    private void DrawAtLeft(ChartCanvas head, string? count)
    {
        var scale = head.Height / Height;
        head.Share(0, 0, 0.88, 0.5).Heading(heading, TextLooks.Sized(job.Looks.Heading, HeadingSize * scale));
        head.Share(0.9, 0, 0.1, 0.5).Text(count, job.Looks.Muted(SubheadingSize * scale, NameAlignment.End));
        head.Share(0, 0.52, 1, 0.28).Text(subheading, job.Looks.Muted(SubheadingSize * scale));
    }

    private void DrawCentered(ChartCanvas head, string? count, double scale)
    {
        if (job.Options.Logo is { } logo)
        {
            head.Part(0, 0, head.Width, CenteredLogo * scale).Share(0.3, 0, 0.4, 1).Decoration().Image(logo);
            head = head.Below(CenteredLogo * scale);
        }

        var large = new StackedText(heading, 30, job.Looks.Heading) { IsHeading = true };
        var under = new StackedText(Stationery.Joined(subheading, count), 15, job.Looks.Quiet);
        new TextStack(large, StackedText.FlourishOf(job.Theme, 12), under).Draw(head.Share(0, 0, 1, 0.88), scale);
    }
}
