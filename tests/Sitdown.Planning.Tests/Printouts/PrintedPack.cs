using UglyToad.PdfPig;
using UglyToad.PdfPig.Outline;

namespace Sitdown.Planning.Tests.Printouts;

/// <summary>The pages of a pack's PDF, found by its bookmarks.</summary>
internal sealed class PrintedPack
{
    public static readonly PlanPages EveryKind = Enum.GetValues<PlanPages>().Aggregate((all, kind) => all | kind);

    private readonly List<(PlanPages Kind, PdfSheet[] Pages)> _sections = [];

    public PrintedPack(byte[] pdf, PrintoutHeadings headings)
    {
        var kinds = new Dictionary<string, PlanPages>
        {
            [headings.RoomFinder] = PlanPages.RoomFinder,
            [headings.ChartFromFront] = PlanPages.ChartFromFront,
            [headings.ChartFromBack] = PlanPages.ChartFromBack,
            [headings.DoorList] = PlanPages.DoorList,
            [headings.SignatureSheet] = PlanPages.SignatureSheet,
            [headings.DeskCards] = PlanPages.DeskCards,
            [headings.Slips] = PlanPages.Slips,
            [headings.TableList] = PlanPages.TableList,
            [headings.Counts] = PlanPages.Counts,
            [headings.PlaceCards] = PlanPages.PlaceCards,
            [headings.Poster] = PlanPages.Poster,
            [headings.CoverSheet] = PlanPages.CoverSheet,
            [headings.TablePoster] = PlanPages.TablePoster,
            [headings.EscortCards] = PlanPages.EscortCards,
            [headings.TableSigns] = PlanPages.TableSigns,
            [headings.Badges] = PlanPages.Badges,
            [headings.MarkSheet] = PlanPages.MarkSheet,
            [headings.DoorSign] = PlanPages.DoorSign,
        };
        using var document = PdfDocument.Open(pdf);
        Assert.True(document.TryGetBookmarks(out var bookmarks));
        var starts = bookmarks
            .GetNodes()
            .OfType<DocumentBookmarkNode>()
            .Where(node => kinds.ContainsKey(node.Title))
            .OrderBy(node => node.PageNumber)
            .ToList();
        var pages = PdfSheet.ReadAll(pdf).ToArray();
        for (var index = 0; index < starts.Count; index++)
        {
            var end = index + 1 < starts.Count ? starts[index + 1].PageNumber - 1 : pages.Length;
            _sections.Add((kinds[starts[index].Title], pages[(starts[index].PageNumber - 1)..end]));
        }
    }

    /// <summary>The pages of one kind, for each room that is used. The room finder has one entry, or none.</summary>
    public IReadOnlyList<PdfSheet[]> this[PlanPages kind] =>
        [.. _sections.Where(section => section.Kind == kind).Select(section => section.Pages)];

    /// <summary>Cuts a page of cards or slips at its marks, in reading order. Blank pieces are left out.</summary>
    public static IEnumerable<PdfSheet> Cut(PdfSheet page)
    {
        var lines = page.Outlines.Where(area => area.Height < 0.01).ToList();
        var leftEdge = lines.Min(line => line.X);
        var cuts = lines.Where(line => line.X < leftEdge + 0.5).Select(line => line.Y).Order().ToList();
        foreach (var (top, bottom) in cuts.Zip(cuts.Skip(1)))
        {
            foreach (var left in new[] { 0, page.Width / 2 })
            {
                var area = new Area(left, top, page.Width / 2, bottom - top);
                var piece = page with
                {
                    Shapes = [.. page.Shapes.Where(shape => area.Contains(shape.Area))],
                    Phrases = [.. page.Phrases.Where(phrase => area.Contains(phrase.Ink))],
                };
                if (piece.Phrases.Count > 0)
                {
                    yield return piece;
                }
            }
        }
    }
}
