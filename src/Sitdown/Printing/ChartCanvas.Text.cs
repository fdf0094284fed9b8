using Sitdown.Core;
using Sitdown.Diagnostics;
using Sitdown.Documents;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Printing;
using Sitdown.Styles;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown;

// Text and lists.
public sealed partial class ChartCanvas
{
    /// <summary>
    /// Writes text in the middle, by default at 11pt. It wraps and shrinks to fit, and is never cut. If it would fall below its
    /// <see cref="TextStyle.MinSize"/>, which is 6pt by default, the render fails.
    /// </summary>
    /// <exception cref="SeatingChartException">A value of the style is wrong.</exception>
    public void Text(ChartText text, TextStyle? style = null) => Write(text.Value, _recording.FormatOf(style), GroupRole.Content);

    /// <summary>Writes text that a screen reader takes for the heading of what follows. By default it is large and bold.</summary>
    /// <exception cref="SeatingChartException">A value of the style is wrong.</exception>
    public void Heading(ChartText text, TextStyle? style = null)
    {
        var format = _recording.FormatOf(style?.Over(ChartDocument.HeadingText) ?? ChartDocument.HeadingText);
        Write(text.Value, format, GroupRole.Heading);
    }

    /// <summary>The size in points that <see cref="Text"/> needs for a text if it is not to shrink.</summary>
    /// <param name="text">The text, in which a line feed breaks the line.</param>
    /// <param name="style">Its style, over that of the document.</param>
    /// <param name="width">A width in points to wrap in. A word that cannot break makes the result wider.</param>
    /// <exception cref="SeatingChartException">A value of the style is wrong.</exception>
    public ChartSize Measure(ChartText text, TextStyle? style = null, double width = double.PositiveInfinity)
    {
        if (width is < 0 or double.NaN)
        {
            throw new ArgumentOutOfRangeException(nameof(width), width, "A width must be 0 or more.");
        }

        var format = _recording.FormatOf(style).Emphasized(text.Value);
        var block = _recording.Context.Typesetter.Shape(text.Text, format).Layout(width);
        var overhang = Math.Max(-block.Ink.X, block.Ink.Right - block.Width) - FittedText.Slack;
        var overshoot = Math.Max(-block.Ink.Y, block.Ink.Bottom - block.Height);
        return new ChartSize(block.Width + (2 * Math.Max(0, overhang)), block.Height + (2 * Math.Max(0, overshoot)));
    }

    /// <summary>
    /// Draws a list from the top down. It shrinks as a whole if it is too long, but not below its <see cref="TextStyle.MinSize"/>.
    /// </summary>
    /// <param name="columns">The columns; a string is a column with that header.</param>
    /// <param name="rows">The cells of each row. A short row leaves cells empty.</param>
    /// <param name="style">
    /// How it looks. With a <c>RowHeight</c>, every row and the header have that height, and a long cell shrinks.
    /// </param>
    /// <param name="about">Whom each row is about. Without it, a web page's search finds a row by its cells.</param>
    /// <exception cref="SeatingChartException">A row has more cells than there are columns, or a value is wrong.</exception>
    public void List(
        IEnumerable<ChartListColumn> columns,
        IEnumerable<IEnumerable<string?>> rows,
        ChartListStyle? style = null,
        IEnumerable<ChartMention?>? about = null
    )
    {
        var list = ListChecks.Checked(columns, rows, style) with { Mentions = about?.ToList() };
        if (list.Mentions is { } mentions && mentions.Count != list.Rows.Count)
        {
            var counts = $"{MessageText.Count(mentions.Count, "mention")} for {MessageText.Count(list.Rows.Count, "row")}";
            throw new ArgumentException($"There must be one for each row, but the list has {counts}.", nameof(about));
        }

        var canvas = list.Style.Block is { } block ? Box(block) : this;
        canvas.Add(new FittedList(list, _recording.Context.Formats.ListText, canvas.BoxFor("a list")).Paint);
    }

    private void Write(RichText text, TextFormat format, GroupRole role)
    {
        if (!text.Checked().IsBlank)
        {
            Add(new FittedText(text.Text, format.Emphasized(text), BoxFor("text")) { Role = role, IsSearched = !_isInEntry }.Paint);
        }
    }

    private Box BoxFor(string content) =>
        _box.ShortSide() > 0 ? _box : throw LayoutErrors.NoRoom($"{Subject} has no room for {content}; make it larger");
}
