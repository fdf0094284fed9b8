using System.Text;
using PdfSharpCore.Pdf;

namespace Sitdown.Export.Pdf;

/// <summary>Short ways to build PdfSharpCore's low-level objects.</summary>
internal static class PdfObjects
{
    private const int SmallStream = 8 * 1024;

    public static PdfDictionary NewObject(this PdfDocument document)
    {
        var dictionary = new PdfDictionary(document);
        document.Internals.AddObject(dictionary);
        return dictionary;
    }

    /// <summary>Sets an entry, or leaves it out if the value is null.</summary>
    public static PdfDictionary With(this PdfDictionary dictionary, string key, PdfItem? value)
    {
        if (value is not null)
        {
            dictionary.Elements[key] = value;
        }

        return dictionary;
    }

    /// <summary>Sets an entry to PDF syntax, which must hold no reference and no string: those are renumbered and encrypted.</summary>
    public static PdfDictionary With(this PdfDictionary dictionary, string key, string syntax) =>
        dictionary.With(key, new PdfLiteral(syntax));

    public static PdfDictionary With(this PdfDictionary dictionary, string key, int value) => dictionary.With(key, new PdfInteger(value));

    /// <summary>Small streams stay as they are: deflating the fonts would be a third of a one-page render, to save 2 KB.</summary>
    public static PdfDictionary WithStream(this PdfDictionary dictionary, byte[] content)
    {
        if (content.Length >= SmallStream || Flate.EndsLine(content))
        {
            return dictionary.WithDeflated(Flate.Deflate(content));
        }

        dictionary.CreateStream(content);
        return dictionary;
    }

    public static PdfDictionary WithDeflated(this PdfDictionary dictionary, byte[] deflated)
    {
        dictionary.CreateStream(deflated);
        return dictionary.With("/Filter", "/FlateDecode");
    }

    /// <summary>A text string, in ASCII where that will do and otherwise in UTF-16.</summary>
    public static PdfItem? Text(string? text) =>
        text switch
        {
            null => null,
            _ when Ascii.IsValid(text) => new PdfString(text),
            _ => new PdfLiteral(new ByteWriter((4 * text.Length) + 6).TextString(text).ToString()),
        };

    /// <summary>Writes each UTF-16 unit as four hexadecimal digits, with U+FFFD for half of a surrogate pair.</summary>
    public static ByteWriter Utf16Hex(this ByteWriter output, ReadOnlySpan<char> text)
    {
        Span<char> units = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            foreach (var unit in units[..rune.EncodeToUtf16(units)])
            {
                output.Hex(unit, 4);
            }
        }

        return output;
    }

    public static ByteWriter TextString(this ByteWriter output, string text) => output.Bytes("<FEFF"u8).Utf16Hex(text).Byte('>');

    public static string Numbers(params double[] values)
    {
        var array = new ByteWriter(32 + (4 * values.Length)).Byte('[');
        for (var i = 0; i < values.Length; i++)
        {
            array.Number(values[i]).Byte(i + 1 < values.Length ? ' ' : ']');
        }

        return array.ToString();
    }
}
