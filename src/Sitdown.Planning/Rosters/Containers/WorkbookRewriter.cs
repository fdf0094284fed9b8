using System.IO.Compression;
using System.Xml;

namespace Sitdown.Rosters;

/// <summary>
/// Copies an xlsx file into the form that ExcelDataReader takes: with the usual namespaces in place of those of Strict Open XML,
/// and without the empty rows and cells that only carry a format, which may reach to the last of a million rows.
/// </summary>
internal static class WorkbookRewriter
{
    private const string Strict = "http://purl.oclc.org/ooxml/";
    private const string Usual = "http://schemas.openxmlformats.org/";

    public static bool IsStrict(ZipArchive archive)
    {
        if (archive.GetEntry("xl/workbook.xml") is not { } workbook)
        {
            return false;
        }

        using var xml = XmlPart.Open(workbook);
        xml.MoveToContent();
        return xml.NamespaceURI.StartsWith(Strict, StringComparison.Ordinal);
    }

    public static ArraySegment<byte> Rewrite(ZipArchive archive)
    {
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in archive.Entries.Where(entry => Path.GetExtension(entry.FullName) is ".xml" or ".rels"))
            {
                using var xml = XmlPart.Open(entry);
                using var stream = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                using var writer = XmlWriter.Create(stream);
                Copy(xml, writer);
            }
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    private static void Copy(XmlReader xml, XmlWriter writer)
    {
        // A numbered row or cell is held back until something turns up inside it.
        var held = new List<Element>();
        while (xml.Next())
        {
            var isEnd = xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement;
            if (xml.NodeType == XmlNodeType.Element)
            {
                held.Add(Element.At(xml));
                if (xml.LocalName is not ("row" or "c") || xml.GetAttribute("r") is null)
                {
                    held.ForEach(element => element.Start(writer));
                    held.Clear();
                }
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                if (held.Count == 0 && xml.Depth > 0)
                {
                    writer.WriteString(xml.Value);
                }
            }

            if (isEnd && held.Count > 0)
            {
                held.RemoveAt(held.Count - 1);
            }
            else if (isEnd)
            {
                writer.WriteEndElement();
            }
        }
    }

    /// <summary>".../ooxml/spreadsheetml/main" becomes ".../spreadsheetml/2006/main".</summary>
    private static string Usually(string uri)
    {
        var slash = uri.StartsWith(Strict, StringComparison.Ordinal) ? uri.IndexOf('/', Strict.Length) : -1;
        return slash < 0 ? uri : $"{Usual}{uri[Strict.Length..slash]}/2006{uri[slash..]}";
    }

    private sealed record Element(
        string Prefix,
        string Name,
        string Namespace,
        List<(string Prefix, string Name, string Namespace, string Value)> Attributes
    )
    {
        public static Element At(XmlReader xml)
        {
            var element = new Element(xml.Prefix, xml.LocalName, Usually(xml.NamespaceURI), []);
            while (xml.MoveToNextAttribute())
            {
                element.Attributes.Add((xml.Prefix, xml.LocalName, Usually(xml.NamespaceURI), Usually(xml.Value)));
            }

            xml.MoveToElement();
            return element;
        }

        public void Start(XmlWriter writer)
        {
            writer.WriteStartElement(Prefix, Name, Namespace);
            Attributes.ForEach(attribute =>
                writer.WriteAttributeString(attribute.Prefix, attribute.Name, attribute.Namespace, attribute.Value)
            );
        }
    }
}
