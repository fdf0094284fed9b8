using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Tests.Fonts;

/// <summary>A text as it is drawn from (0, 0), for tests to look at.</summary>
internal sealed class Typeset
{
    public Typeset(
        string text,
        TextStyle? style = null,
        FontLibrary? fonts = null,
        double width = double.PositiveInfinity,
        double scale = 1
    )
    {
        using var typesetter = new Typesetter(fonts ?? FontLibrary.Bundled);
        var paragraph = typesetter.Shape(text, TextFormat.Default.Apply(style));
        (Diagnostics, Block) = (paragraph.Diagnostics, paragraph.Layout(width, scale));
        Runs = RunsOf(Block);
    }

    public IReadOnlyList<TextDiagnostic> Diagnostics { get; }

    public TextBlock Block { get; }

    public GlyphRunItem[] Runs { get; }

    /// <summary>The text of each line that has any, with its runs from left to right.</summary>
    public string[] Lines => [.. Runs.GroupBy(run => run.Y).Select(line => string.Concat(line.Select(run => run.Text)))];

    public ushort[] GlyphIds => [.. Runs.SelectMany(run => run.Glyphs).Select(glyph => glyph.Id)];

    public double[] GlyphX => [.. Runs.SelectMany(run => run.Glyphs.Select(glyph => run.X + glyph.X))];

    /// <summary>The PostScript names of the faces, from left to right, each once.</summary>
    public string Faces => string.Join(' ', Runs.Select(run => run.Face.Info.Names.PostScriptName).Distinct());

    public static GlyphRunItem[] RunsOf(TextBlock block)
    {
        var items = new List<FrameItem>();
        block.Draw(items, 0, 0, block.Width);
        return [.. items.OfType<GlyphRunItem>()];
    }

    /// <summary>The message of the only problem, which must have this id.</summary>
    public string MessageOf(string id)
    {
        var diagnostic = Assert.Single(Diagnostics);
        Assert.Equal(id, diagnostic.Id);
        return diagnostic.Message;
    }
}
