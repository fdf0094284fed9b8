using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>What the layout derives from a text format.</summary>
internal static class TextFormats
{
    private const int Bold = 700;

    public static TextFormat Emphasized(this TextFormat format, RichText text)
    {
        if (!text.IsBold && !text.IsItalic)
        {
            return format;
        }

        int? weight = text.IsBold ? Math.Max(format.Font.Weight, Bold) : null;
        FontSlant? slant = text.IsItalic ? FontSlant.Italic : null;
        return format.Apply(new TextStyle { Weight = weight, Style = slant });
    }

    /// <summary>The language and the region as a BCP 47 tag, or null.</summary>
    public static string? LanguageTag(this TextFormat format) =>
        format.Lang is null || format.Region is null ? format.Lang : $"{format.Lang}-{format.Region}";
}
