using System.Globalization;

namespace Sitdown.Png.Tests;

/// <summary>Runs pdf.js, the viewer of Firefox, under Node.</summary>
internal static class PdfJs
{
    /// <summary>The picture and the text of the first page.</summary>
    public static (Picture Picture, string Text) Read(string pdf)
    {
        var manifest = Needs.DataFile(Repo.PathOf("artifacts/pdfjs/node_modules/pdfjs-dist/package.json"));
        var script = Repo.PathOf("tests/Sitdown.Png.Tests/pdfjs.mjs");
        var png = pdf + ".png";
        var dpi = Picture.Dpi.ToString(CultureInfo.InvariantCulture);
        var text = Needs.Tool("node").Run(script, Path.GetDirectoryName(manifest)!, pdf, png, dpi);
        return (new Picture(File.ReadAllBytes(png)), text);
    }
}
