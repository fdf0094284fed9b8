using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>A glyph before it has a place. Lengths are in em, with y downwards.</summary>
internal struct ShapedGlyph
{
    public FontFace Face;
    public float Advance;
    public float XOffset;
    public float YOffset;

    /// <summary>Where its cluster starts in the text.</summary>
    public int Start;

    /// <summary>Where its cluster ends in the text.</summary>
    public int End;

    /// <summary>0 stands for a character that no font has.</summary>
    public ushort Id;

    /// <summary>The bidi level; odd is right-to-left.</summary>
    public byte Level;

    /// <summary>Whether a line that ends before its cluster, or starts with it, must be shaped again.</summary>
    public bool IsUnsafeToBreak;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MoveClusters(Span<ShapedGlyph> glyphs, int distance)
    {
        foreach (ref var glyph in glyphs)
        {
            glyph.Start += distance;
            glyph.End += distance;
        }
    }
}
