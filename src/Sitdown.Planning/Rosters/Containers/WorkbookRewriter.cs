using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelDataReader;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>
/// Copies an xlsx file into the form that ExcelDataReader takes: with other spellings of what it misreads, and without the empty rows and
/// cells that only carry a format, which may reach to the last of a million rows.
/// </summary>
internal static partial class WorkbookRewriter
{
    // ExcelDataReader tells a cell's indent but not its font, so a style that is struck through gets one beyond Excel's range.
    private const int StruckIndent = 251;
    private const int Overlap = 64;

    // Much quicker to look for than the pattern.
    private static readonly string[] Hints = ["hidden=", "strike", "date1904", "defaultRowHeight"];

    public static bool IsNeeded(ZipArchive archive) =>
        archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.Ordinal)).Any(IsMisread);

    public static string Marked(string text, CellStyle style) => style.IndentLevel == StruckIndent ? CellMarks.Struck(text) : text;

    /// <summary>The built-in formats of Chinese, Japanese, Korean and Thai dates, which ExcelDataReader takes for numbers.</summary>
    public static bool IsEastAsianDate(int format) => format is (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81);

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

    private static bool IsMisread(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        var text = new char[1 << 14];
        while (reader.ReadBlock(text.AsSpan(Overlap)) > 0)
        {
            if (Array.Exists(Hints, hint => text.AsSpan().Contains(hint, StringComparison.Ordinal)) && Misread().IsMatch(text))
            {
                return true;
            }

            text.AsSpan(^Overlap).CopyTo(text);
        }

        return false;
    }

    private static string Respelled(string attribute, string value) =>
        (attribute, value) switch
        {
            ("hidden", "true") => "1",
            ("defaultRowHeight", _) => "15",
            ("numFmtId", [_, _]) when int.TryParse(value, out var format) && IsEastAsianDate(format) => "22",
            _ => value,
        };

    private static void Copy(XmlReader xml, XmlWriter writer)
    {
        // A numbered row or cell is held back until something turns up inside it.
        var held = new List<Element>();
        var struckFonts = new HashSet<string?>();
        var font = -1;
        var isStruckStyle = false;
        bool? isStruckRun = null;
        while (xml.Next())
        {
            var isEnd = xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement;
            if (xml.NodeType == XmlNodeType.Element)
            {
                font += xml.LocalName == "font" ? 1 : 0;
                isStruckRun = xml.LocalName == "rPr" ? false : isStruckRun;
                if (xml.LocalName == "strike" && xml.GetAttribute("val") is not ("0" or "false"))
                {
                    isStruckRun = isStruckRun is null ? null : true;
                    struckFonts.Add(MessageText.Number(font));
                }

                isStruckStyle = xml.LocalName == "xf" ? struckFonts.Contains(xml.GetAttribute("fontId")) : isStruckStyle;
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
                    writer.WriteString(MarkedRun(xml.Value, isStruckRun));
                }
            }

            isStruckRun = isEnd && xml.LocalName == "r" ? null : isStruckRun;
            if (isEnd && isStruckStyle && xml.LocalName == "xf")
            {
                writer.WriteStartElement("alignment", xml.NamespaceURI);
                writer.WriteAttributeString("indent", MessageText.Number(StruckIndent));
                writer.WriteEndElement();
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

    /// <summary>A run of text with a font of its own is struck through or not, whatever its cell is.</summary>
    private static string MarkedRun(string text, bool? isStruckRun) =>
        isStruckRun switch
        {
            true => CellMarks.Struck(text),
            false when !string.IsNullOrWhiteSpace(text) => CellMarks.StrikeOff + text,
            _ => text,
        };

    [GeneratedRegex("""hidden=.true|[<:]strike(?! val=.[0f])|date1904=.[t1]|defaultRowHeight=.0""")]
    private static partial Regex Misread();

    private sealed record Element(
        string Prefix,
        string Name,
        string Namespace,
        List<(string Prefix, string Name, string Namespace, string Value)> Attributes
    )
    {
        public static Element At(XmlReader xml)
        {
            var element = new Element(xml.Prefix, xml.LocalName, xml.NamespaceURI, []);
            while (xml.MoveToNextAttribute())
            {
                element.Attributes.Add((xml.Prefix, xml.LocalName, xml.NamespaceURI, Respelled(xml.LocalName, xml.Value)));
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
