using Sitdown.Core;
using Sitdown.Fonts;

namespace Sitdown.Frames;

/// <summary>A placed glyph. Every glyph of a cluster carries that cluster's range in the text of its run.</summary>
/// <param name="Id">The glyph's index in its face.</param>
/// <param name="X">Points to the right of the run's origin.</param>
/// <param name="Y">Points below the run's origin.</param>
/// <param name="TextStart">Where its cluster starts in the run's text.</param>
/// <param name="TextLength">The length of its cluster.</param>
internal readonly record struct Glyph(ushort Id, float X, float Y, int TextStart, int TextLength);

/// <summary>A text as it was written, before it was broken into lines and put in visual order.</summary>
internal interface IWholeText
{
    string Text { get; }
}

/// <summary>Glyphs of one face, in visual order, from an origin (X, Y) on the baseline. The text is in logical order.</summary>
internal sealed record GlyphRunItem(
    FontFace Face,
    double Size,
    double X,
    double Y,
    Glyph[] Glyphs,
    string Text,
    bool IsRightToLeft,
    Rgba Fill,
    Pen? Pen
) : FrameItem
{
    /// <summary>Set on the first run of a text. The runs right after it that have none are the rest of that text.</summary>
    public IWholeText? Starts { get; init; }

    public override void Accept(IFrameVisitor visitor) => visitor.Visit(this);
}
