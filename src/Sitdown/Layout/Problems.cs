using Sitdown.Frames;
using Sitdown.Grid;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Reports what makes a page wrong.</summary>
internal static class Problems
{
    /// <summary>Adds the problems of a text. One that is about a font, and not about this text, is added once for the page.</summary>
    public static void Report(this PageFrame page, Paragraph paragraph, string subject)
    {
        foreach (var problem in paragraph.Problems)
        {
            var isAboutText = problem.Id == FaultId.MissingGlyph;
            if (isAboutText || !page.Problems.Exists(known => known.Id == problem.Id && known.Message.EndsWith(problem.Message, StringComparison.Ordinal)))
            {
                page.Problems.Add(new ChartDiagnostic(problem.Id, ChartSeverity.Error, $"{subject}: {problem.Message}"));
            }
        }
    }

    /// <summary>Nothing can be drawn without room, so this is thrown even when warnings are allowed.</summary>
    public static void ThrowIfShort(string? shortage, RichText title = default)
    {
        if (shortage is not null)
        {
            throw new SeatingChartException(FaultId.NoRoomOnPage, title.IsBlank ? shortage : $"in {Invariant.Quote(title.Text)}, {shortage}");
        }
    }
}
