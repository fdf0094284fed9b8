using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Reports what makes a page wrong.</summary>
internal static class LayoutErrors
{
    /// <summary>Adds the problems of a text. One that is about a font, and not about this text, is added once for the page.</summary>
    public static void Report(this PageFrame page, Paragraph paragraph, string subject)
    {
        foreach (var diagnostic in paragraph.Diagnostics)
        {
            var isAboutText = diagnostic.Id == DiagnosticId.MissingGlyph;
            if (
                isAboutText
                || !page.Diagnostics.Exists(known =>
                    known.Id == diagnostic.Id && known.Message.EndsWith(diagnostic.Message, StringComparison.Ordinal)
                )
            )
            {
                page.Diagnostics.Add(new ChartDiagnostic(diagnostic.Id, ChartSeverity.Error, $"{subject}: {diagnostic.Message}"));
            }
        }
    }

    /// <summary>Nothing can be drawn without room, so this is thrown even when warnings are allowed.</summary>
    public static void ThrowIfShort(string? shortage, RichText title = default)
    {
        if (shortage is not null)
        {
            throw new SeatingChartException(
                DiagnosticId.NoRoomOnPage,
                title.IsBlank ? shortage : $"in {MessageText.Quote(title.Text)}, {shortage}"
            );
        }
    }
}
