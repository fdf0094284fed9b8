using System.Globalization;
using System.Text;

namespace Sitdown.Export.Pdf;

/// <summary>Writes the metadata in which a PDF names the standards that it keeps to.</summary>
internal static class XmpPacket
{
    private const string AccessibilityNamespace = "http://www.aiim.org/pdfua/ns/id/";

    private const string AccessibilityPart = $"""
        <rdf:Description rdf:about="" xmlns:pdfuaid="{AccessibilityNamespace}"><pdfuaid:part>1</pdfuaid:part></rdf:Description>
        """;

    // PDF/A allows only the properties that it knows, and those that the file describes.
    private const string AccessibilitySchema = $"""
        <rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
         xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
        <pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
        <pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
        <pdfaSchema:namespaceURI>{AccessibilityNamespace}</pdfaSchema:namespaceURI>
        <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
        <pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
        <pdfaProperty:name>part</pdfaProperty:name>
        <pdfaProperty:valueType>Integer</pdfaProperty:valueType>
        <pdfaProperty:category>internal</pdfaProperty:category>
        <pdfaProperty:description>The part of ISO 14289 that the file keeps to</pdfaProperty:description>
        </rdf:li></rdf:Seq></pdfaSchema:property>
        </rdf:li></rdf:Bag></pdfaExtension:schemas></rdf:Description>
        """;

    public static byte[] Write(PdfMetadata metadata, PdfStandard standard, bool isAccessible)
    {
        var isArchive = standard != PdfStandard.None;
        var archivePart = standard == PdfStandard.A2b ? "2" : "3";
        var date = metadata.Date?.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture);
        string[] properties =
        [
            Property("<pdfaid:part>", isArchive ? archivePart : null, "</pdfaid:part>"),
            Property("<pdfaid:conformance>", isArchive ? "B" : null, "</pdfaid:conformance>"),
            Property("<xmp:CreatorTool>", PdfMetadata.Creator, "</xmp:CreatorTool>"),
            Property("<xmp:CreateDate>", date, "</xmp:CreateDate>"),
            Property("<dc:title><rdf:Alt><rdf:li xml:lang=\"x-default\">", metadata.Title, "</rdf:li></rdf:Alt></dc:title>"),
            Property("<dc:creator><rdf:Seq><rdf:li>", metadata.Author, "</rdf:li></rdf:Seq></dc:creator>"),
            Property("<dc:language><rdf:Bag><rdf:li>", metadata.Language, "</rdf:li></rdf:Bag></dc:language>"),
        ];
        var accessibility = (isAccessible ? AccessibilityPart : "") + (isAccessible && isArchive ? AccessibilitySchema : "");
        var packet = $"""
            <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
             xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
            {string.Concat(properties)}</rdf:Description>{accessibility}</rdf:RDF></x:xmpmeta>
            <?xpacket end="r"?>
            """;
        return Encoding.UTF8.GetBytes(packet);
    }

    private static string Property(string open, string? value, string close) =>
        value is null ? "" : $"{open}{SafeText.Escape(value)}{close}\n";
}
