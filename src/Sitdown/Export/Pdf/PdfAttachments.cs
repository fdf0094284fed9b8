using PdfSharpCore.Pdf;
using Sitdown.Core;

namespace Sitdown.Export.Pdf;

/// <summary>Attaches the charts that a PDF/A-3 was made from.</summary>
internal static class PdfAttachments
{
    public static void Add(PdfDocument document, IEnumerable<(string FileName, byte[] Json)> attachments)
    {
        var names = new PdfArray(document);
        var files = new PdfArray(document);
        foreach (var (fileName, json) in attachments)
        {
            var name = SafeText.Heading(fileName) ?? "chart.json";
            var asciiName = string.Concat(name.Select(letter => char.IsAscii(letter) ? letter : '_'));
            var content = document
                .NewObject()
                .With("/Type", "/EmbeddedFile")
                .With("/Subtype", "/application#2Fjson")
                .With("/Params", new PdfDictionary(document).With("/Size", json.Length))
                .WithStream(json);
            var file = document
                .NewObject()
                .With("/Type", "/Filespec")
                .With("/F", PdfObjects.Text(asciiName))
                .With("/UF", PdfObjects.Text(name))
                .With("/AFRelationship", "/Source")
                .With("/EF", new PdfDictionary(document).With("/F", content).With("/UF", content));
            files.Elements.Add(file.Reference);

            // The keys of a name tree must be unique and sorted, which file names need not be.
            names.Elements.Add(new PdfString(MessageText.Text($"{files.Elements.Count:D7}")));
            names.Elements.Add(file.Reference);
        }

        if (files.Elements.Count > 0)
        {
            var tree = new PdfDictionary(document).With("/Names", names);
            document.Internals.Catalog.With("/AF", files).With("/Names", new PdfDictionary(document).With("/EmbeddedFiles", tree));
        }
    }
}
