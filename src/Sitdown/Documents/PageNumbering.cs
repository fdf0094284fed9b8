using Sitdown.Frames;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>A page whose blocks have their places, and which lacks only its number.</summary>
/// <param name="Style">Its setup.</param>
/// <param name="Text">What its header and footer inherit.</param>
/// <param name="Title">What <c>{title}</c> stands for.</param>
/// <param name="Draw">Draws its blocks.</param>
internal sealed record FlowedPage(PageStyle Style, TextFormat Text, string Title, Action<PageFrame, Typesetter> Draw);

/// <summary>Numbers pages. They stream through, until one needs to know how many there are.</summary>
internal static class PageNumbering
{
    public static IEnumerable<PendingPage> Number(IEnumerable<FlowedPage> pages)
    {
        var waiting = new Queue<FlowedPage>();
        var count = 0;
        foreach (var page in pages)
        {
            count++;
            if (waiting.Count > 0 || page.Style.CountsPages)
            {
                waiting.Enqueue(page);
            }
            else
            {
                yield return Pending(page, count, 0);
            }
        }

        while (waiting.TryDequeue(out var page))
        {
            yield return Pending(page, count - waiting.Count, count);
        }
    }

    private static PendingPage Pending(FlowedPage page, int number, int count) =>
        typesetter =>
        {
            var frame = page.Style.Start();
            page.Draw(frame, typesetter);
            page.Style.PaintMargins(frame, typesetter, page.Text, (number, count, page.Title));
            return frame;
        };
}
