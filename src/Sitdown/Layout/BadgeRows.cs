using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The badges of a seat, each in a pill, in as many centred rows as they need.</summary>
internal sealed class BadgeRows
{
    // In em of a badge: the padding of a pill beside and above its text, and the gap between two.
    private const double PaddingAcross = 0.45;
    private const double PaddingDown = 0.36;
    private const double Gap = 0.25;

    // Badges shrink in steps of this share.
    private const double Step = 0.95;

    private readonly PartStyle _style;
    private readonly Paragraph[] _texts;

    // At full size.
    private readonly double[] _widths;
    private readonly double _height;
    private readonly double _gap;

    private double _width = double.PositiveInfinity;

    public BadgeRows(IEnumerable<string> badges, PartStyle style, Typesetter typesetter)
    {
        var em = style.Text.Size;
        var padding = style.Block.Inset is null
            ? new Insets(PaddingDown * em, PaddingAcross * em, PaddingDown * em, PaddingAcross * em)
            : style.Block.InsetsOf(default);
        _style = style;
        _texts = [.. badges.Select(badge => typesetter.Shape(badge, style.Text))];
        _gap = Gap * em;

        var blocks = Array.ConvertAll(_texts, text => text.Layout());
        _height = blocks.Max(block => Math.Max(block.Height + padding.Down, block.Ink.Height));
        _widths = Array.ConvertAll(blocks, block => Math.Max(_height, block.Width + padding.Across));
    }

    public double Scale { get; private set; } = 1;

    public double FullSize => _style.Text.Size;

    public IReadOnlyList<Paragraph> Texts => _texts;

    /// <summary>With a gap above each row.</summary>
    public double Height => Rows().Count * (_height + _gap) * Scale;

    public double Width => Rows().Max(WidthOf) * Scale;

    /// <summary>Wraps the badges, and shrinks them from a scale as far as they must.</summary>
    public void Fit(double width, double height, double largestScale)
    {
        _width = width;
        Scale = Math.Min(largestScale, Math.Min(width / _widths.Max(), height / (_height + _gap)));
        while (Height > height * (1 + 1e-9))
        {
            Scale *= Step;
        }
    }

    public void ShrinkTo(double scale) => Scale = Math.Min(Scale, scale);

    public void Draw(List<FrameItem> items, double centerX, double top)
    {
        foreach (var row in Rows())
        {
            var x = centerX - (WidthOf(row) * Scale / 2);
            top += _gap * Scale;
            foreach (var badge in row)
            {
                var pill = new Box(x, top, _widths[badge] * Scale, _height * Scale);
                var slot = new TextSlot(_texts[badge], _style.Text, pill) { Slack = (0, pill.Height) };
                slot.FitAtMost(FullSize * Scale).Draw(_style.Block.Open(items, pill));
                x += pill.Width + (_gap * Scale);
            }

            top += _height * Scale;
        }
    }

    private double WidthOf(List<int> row) => row.Sum(badge => _widths[badge] + _gap) - _gap;

    private List<List<int>> Rows()
    {
        var rows = new List<List<int>>();
        var left = 0.0;
        for (var badge = 0; badge < _widths.Length; badge++)
        {
            if (rows.Count == 0 || _widths[badge] > left)
            {
                rows.Add([]);
                left = _width / Scale;
            }

            rows[^1].Add(badge);
            left -= _widths[badge] + _gap;
        }

        return rows;
    }
}
