using System.IO.Compression;
using System.Xml;

namespace Sitdown.Rosters;

/// <summary>Reads the XML in a zip archive, with no DTD and to a bounded depth.</summary>
internal static class XmlPart
{
    private const int DeepestNesting = 200;

    public static XmlReader Open(ZipArchiveEntry entry) =>
        XmlReader.Create(
            entry.Open(),
            new XmlReaderSettings
            {
                CloseInput = true,
                IgnoreComments = true,
                IgnoreProcessingInstructions = true,
            }
        );

    public static bool Next(this XmlReader xml)
    {
        var hasMore = xml.Read();
        return xml.Depth > DeepestNesting ? throw new XmlException("The elements are nested too deeply.") : hasMore;
    }

    /// <summary>Moves to the next node inside the element that started at a depth; at its end, gives false.</summary>
    public static bool NextInside(this XmlReader xml, int depth)
    {
        var isEmpty = xml.Depth == depth && xml.IsEmptyElement;
        return !isEmpty && xml.Next() && xml.Depth > depth;
    }

    /// <summary>Moves to the end of the current element.</summary>
    public static void PassOver(this XmlReader xml)
    {
        var depth = xml.Depth;
        while (xml.NextInside(depth)) { }
    }
}
