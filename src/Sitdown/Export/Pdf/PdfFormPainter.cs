using System.Runtime.CompilerServices;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using PdfSharpCore.Pdf.Advanced;
using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Export.Pdf;

/// <summary>Paints a frame into someone else's PDF. PdfSharpCore places an empty form, which then gets our content.</summary>
internal static class PdfFormPainter
{
    // Strokes and names that overflow reach past the frame, and a form clips to its box.
    private const double Bleed = 1000;

    // All charts in one document share their fonts and pictures.
    private static readonly ConditionalWeakTable<PdfDocument, PdfResources> Shared = [];

    /// <summary>The document that the graphics draw into, or null if they draw into none.</summary>
    public static PdfDocument? DocumentOf(XGraphics graphics) =>
        graphics.PdfPage?.Owner ?? (FormOf(graphics) is { } form ? OwnerOf(form) : null);

    public static double PointsPerUnit(XGraphics graphics) => new XUnit(1, graphics.PageUnit).Point;

    public static void Paint(PageFrame frame, PdfDocument document, XGraphics graphics, XRect rectangle)
    {
        var resources = Shared.GetValue(document, _ => new PdfResources());
        var content = new ContentWriter(resources).Write(PictureCropper.Crop(frame), asForm: true);
        var dictionary = Embed(resources, document);
        var form = PlaceForm(document, graphics, rectangle.X, rectangle.Bottom - 1);
        var scale = 1 / PointsPerUnit(graphics);
        form.Stream = null;
        form.WithDeflated(Flate.Deflate(content))
            .With("/Resources", dictionary)
            .With("/Matrix", MessageText.Text($"[{scale:0.#########} 0 0 {scale:0.#########} 0 0]"))
            .With("/BBox", PdfObjects.Numbers(-Bleed, -Bleed, frame.Width + Bleed, frame.Height + Bleed));
    }

    private static PdfDictionary Embed(PdfResources resources, PdfDocument document)
    {
        try
        {
            using var workQueue = new RenderWorkQueue(ChartRenderOptions.Default.Threads);
            return resources.WriteTo(document, workQueue);
        }
        catch (SeatingChartException)
        {
            // A damaged font or picture must not fail the charts that are drawn after this one.
            Shared.Remove(document);
            throw;
        }
    }

    // The form is one unit square and is drawn unscaled, because PdfSharpCore rounds a scale to four decimals.
    private static PdfFormXObject PlaceForm(PdfDocument document, XGraphics graphics, double x, double y)
    {
        using var form = new XForm(document, new XSize(1, 1));
        XGraphics.FromForm(form).Dispose();
        graphics.DrawImage(form, x, y, 1, 1);
        return document.Internals.GetAllObjects().OfType<PdfFormXObject>().Last();
    }

    // Graphics that draw on a form have no public way to their document.
    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_form")]
    private static extern ref XForm? FormOf(XGraphics graphics);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "get_Owner")]
    private static extern PdfDocument? OwnerOf(XForm form);
}
