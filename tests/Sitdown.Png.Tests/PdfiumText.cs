using System.Runtime.InteropServices;

namespace Sitdown.Png.Tests;

/// <summary>Copies text as Chrome does, through the PDFium library that PDFtoImage brings but does not wrap for text.</summary>
internal static class PdfiumText
{
    private const string Library = "pdfium";

    /// <summary>The text of the first page.</summary>
    public static string Read(string pdf)
    {
        lock (Rasterisers.PdfiumLock)
        {
            // Drawing a page starts the library.
            Rasterisers.Pdfium(pdf);
            var document = FPDF_LoadDocument([.. System.Text.Encoding.UTF8.GetBytes(pdf), 0], password: 0);
            var page = FPDF_LoadPage(document, 0);
            var text = FPDFText_LoadPage(page);
            var units = new char[FPDFText_CountChars(text) + 1];
            var lengthWithTerminator = FPDFText_GetText(text, 0, units.Length - 1, units);
            FPDFText_ClosePage(text);
            FPDF_ClosePage(page);
            FPDF_CloseDocument(document);
            return new string(units, 0, lengthWithTerminator - 1);
        }
    }

    [DllImport(Library)]
    private static extern IntPtr FPDF_LoadDocument(byte[] path, IntPtr password);

    [DllImport(Library)]
    private static extern IntPtr FPDF_LoadPage(IntPtr document, int index);

    [DllImport(Library)]
    private static extern IntPtr FPDFText_LoadPage(IntPtr page);

    [DllImport(Library)]
    private static extern int FPDFText_CountChars(IntPtr text);

    [DllImport(Library, CharSet = CharSet.Unicode)]
    private static extern int FPDFText_GetText(IntPtr text, int start, int count, [Out] char[] units);

    [DllImport(Library)]
    private static extern void FPDFText_ClosePage(IntPtr text);

    [DllImport(Library)]
    private static extern void FPDF_ClosePage(IntPtr page);

    [DllImport(Library)]
    private static extern void FPDF_CloseDocument(IntPtr document);
}
