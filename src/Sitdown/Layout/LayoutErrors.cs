using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>Reports what makes a page wrong.</summary>
internal static class LayoutErrors
{
    /// <summary>Adds the diagnostics of a text. One that is about a font, and not about this text, is added once for the page.</summary>
    public static void Report(this PageFrame page, Paragraph paragraph, string subject)
    {
        foreach (var found in paragraph.Diagnostics)
        {
            var isAboutText = found.Id == DiagnosticId.MissingGlyph;
            if (isAboutText || !page.Diagnostics.Exists(known => Repeats(known, found)))
            {
                page.Diagnostics.Add(new ChartDiagnostic(found.Id, ChartSeverity.Error, $"{subject}: {found.Message}"));
            }
        }
    }

    /// <summary>The same, where the subject is worked out only if something is wrong.</summary>
    public static void Report<T>(this PageFrame page, Paragraph? paragraph, T owner, Func<T, string> subject)
    {
        if (paragraph?.Diagnostics.Count > 0)
        {
            page.Report(paragraph, subject(owner));
        }
    }

    /// <summary>Nothing can be drawn without room, so this is thrown even when warnings are allowed.</summary>
    public static SeatingChartException NoRoom(string shortage, RichText title = default) =>
        new(DiagnosticId.NoRoomOnPage, title.IsBlank ? shortage : $"in {MessageText.Quote(title.Text)}, {shortage}");

    public static void ThrowIfShort(string? shortage, RichText title = default)
    {
        if (shortage is not null)
        {
            throw NoRoom(shortage, title);
        }
    }

    public static void ThrowIfEmpty(Box box, string shortage, RichText title = default) =>
        ThrowIfShort(box.ShortSide() <= 0 ? shortage : null, title);

    private static bool Repeats(ChartDiagnostic known, TextDiagnostic found) =>
        known.Id == found.Id && known.Message.EndsWith(found.Message, StringComparison.Ordinal);
}
