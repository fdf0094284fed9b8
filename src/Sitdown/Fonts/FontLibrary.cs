using Sitdown.Fonts;

namespace Sitdown;

/// <summary>The fonts that a render may use.</summary>
public sealed class FontLibrary
{
    private static readonly Lazy<FontFace>[] Faces = [.. ((string[])["Regular", "Bold", "Italic", "BoldItalic"]).Select(name => new Lazy<FontFace>(() => Open(name)))];

    private FontLibrary()
    {
    }

    /// <summary>The bundled Noto Sans alone.</summary>
    public static FontLibrary Bundled { get; } = new();

    /// <summary>The bundled font, then the system's.</summary>
    public static FontLibrary Default { get; } = new();

    internal static FontFace Face(bool isBold, bool isItalic) => Faces[(isBold ? 1 : 0) + (isItalic ? 2 : 0)].Value;

    private static FontFace Open(string name)
    {
        var memory = FontMemory.FromResource($"NotoSans-{name}.ttf");
        return new FontFace(memory, FontInfo.Read(memory, null, 0), FaceTraits.Read(new Sfnt(memory, 0)), []);
    }
}
