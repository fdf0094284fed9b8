using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A text and the box that it must not leave. It is drawn in the middle of the box's height.</summary>
internal sealed class TextSlot(Paragraph paragraph, TextFormat format, Box box)
{
    private const double Tolerance = 1e-6;

    // In em: a little more than the space between two words.
    private const double LeastDistance = 0.35;

    // In em.
    private const double UsualOvershoot = 0.24;

    // Shrinking stops when the size is known to this share of itself.
    private const double Precision = 0.005;

    /// <summary>How far ink, such as a descender, may reach past the box on each side.</summary>
    public (double Across, double Down) Slack { get; init; }

    /// <summary>The part of the width that a text which had to be fitted leaves free, to stand off from its neighbours.</summary>
    public double Gap { get; init; }

    /// <summary>Whether it always leaves room for a descender, so that its baseline does not depend on its letters.</summary>
    public bool IsStacked { get; init; }

    public Paragraph Text => paragraph;

    public Box Box { get; set; } = box;

    public TextBlock Block { get; private set; } = paragraph.Layout();

    public double Scale { get; private set; } = 1;

    public double Size => format.Size * Scale;

    public bool IsBelowMinSize => Scale < 1 && Size < format.MinSize - Tolerance;

    public double FullSize => format.Size;

    /// <summary>How far its ink reaches past the block, above or below, and at least as far as an accent or a descender does.</summary>
    public double Overshoot => Math.Max(UsualOvershoot * Size, Block.Overshoot);

    /// <summary>The height that it takes among other things.</summary>
    public double StackedHeight => Math.Min(Box.Height, Block.Height + (2 * Overshoot));

    private double FittedWidth => Box.Width - Gap;

    /// <summary>
    /// Running text, whose ink may pass the edges of its column. It shrinks only for a word that is too long, or to keep to a height.
    /// </summary>
    public static TextSlot InColumn(Paragraph paragraph, TextFormat format, double width, double height) =>
        new TextSlot(paragraph, format, new Box(0, 0, width, height)) { Slack = (double.PositiveInfinity, double.PositiveInfinity) }.Fit();

    /// <summary>The size of the smallest text that had to shrink. It is infinite if none had to.</summary>
    public static double SmallestShrunk(IEnumerable<TextSlot> slots) =>
        slots.Where(slot => slot.Scale < 1).Select(slot => slot.Size).DefaultIfEmpty(double.PositiveInfinity).Min();

    public static void ShrinkAlike(List<TextSlot> slots)
    {
        var size = SmallestShrunk(slots);
        slots.ForEach(slot => slot.ShrinkTo(size));
    }

    /// <summary>Leaves a text that fits as it is. Any other is wrapped, and then shrunk as far as it must be.</summary>
    public TextSlot Fit()
    {
        if (Overflow(Block, Box.Width, Scale) > 1 + Tolerance)
        {
            FitBelow(1);
        }
        else if (Block.LineCount > 1)
        {
            Block = paragraph.Layout(Box.Width);
        }

        return this;
    }

    /// <summary>Fits the text at no more than a size.</summary>
    public TextSlot FitAtMost(double size)
    {
        if (size >= format.Size)
        {
            return Fit();
        }

        ShrinkTo(size);
        return this;
    }

    /// <summary>Fits two texts that stand side by side and each just fit, if they are so close that they would read as one.</summary>
    [MethodImpl(Hot.Path)]
    public void StandOffFrom(TextSlot next)
    {
        var areSideBySide = Gap > 0 && Math.Abs(Box.Y - next.Box.Y) < Tolerance;
        var distance = Math.Abs(Box.CenterX - next.Box.CenterX) - ((Block.Width + next.Block.Width) / 2);
        if (areSideBySide && distance < Math.Min(Gap, LeastDistance * Size))
        {
            FitBelow(Scale);
            next.FitBelow(next.Scale);
        }
    }

    /// <summary>Shrinks the text to a size, if it is larger.</summary>
    public void ShrinkTo(double size)
    {
        if (size < Size - Tolerance)
        {
            FitBelow(size / format.Size);
        }
    }

    /// <summary>Fits the text anew with its <see cref="Gap"/> left free, so that it also fits at every smaller size.</summary>
    public void FitWithGap() => FitBelow(1);

    public TextSlot Draw(List<FrameItem> items)
    {
        Block.Draw(items, Box.X, Box.CenterY - (Block.Height / 2), Box.Width);
        return this;
    }

    /// <summary>Adds to a page what is wrong with this text. The subject is asked for only then.</summary>
    public void Report<T>(PageFrame page, T owner, Func<T, string> subject)
    {
        page.Report(paragraph, owner, subject);

        if (IsBelowMinSize)
        {
            page.Diagnostics.Add(BelowMinSize(subject(owner)));
        }
    }

    /// <summary>The same for a text that a message calls by a noun, such as "the title", and quotes.</summary>
    public void Report(PageFrame page, string noun, string text) =>
        Report(page, (noun, text), static subject => $"{subject.noun} {MessageText.Quote(subject.text)}");

    public ChartDiagnostic BelowMinSize(string subject)
    {
        var sizes = MessageText.Text($"fits only at {Size:0.0#}pt, below the MinSize of {format.MinSize:0.##}pt");
        var message = $"{subject} {sizes}; shorten it, give it more room, or lower MinSize";
        return new ChartDiagnostic(DiagnosticId.BelowMinSize, ChartSeverity.Error, message);
    }

    private void FitBelow(double largest)
    {
        // Step down by the overflow until it fits. Smaller text wraps less, so the best size may lie above that step.
        var tooLarge = largest;
        Scale = largest;
        Block = paragraph.Layout(FittedWidth, Scale);
        var overflow = Overflow(Block, FittedWidth, Scale);
        while (overflow > 1 + Tolerance && double.IsFinite(overflow) && Scale > Tolerance)
        {
            tooLarge = Scale;
            Scale /= Math.Max(overflow, 1 + (Precision / 10));
            Block = paragraph.Layout(FittedWidth, Scale);
            overflow = Overflow(Block, FittedWidth, Scale);
        }

        // The first try is the smallest step, since the longest word is most often the limit.
        for (var next = Scale * (1 + Precision); tooLarge > Scale * (1 + Precision); next = (Scale + tooLarge) / 2)
        {
            var block = paragraph.Layout(FittedWidth, next);
            if (Overflow(block, FittedWidth, next) <= 1)
            {
                Block = block;
                Scale = next;
            }
            else
            {
                tooLarge = next;
            }
        }
    }

    /// <summary>How many times too large a block is: 1 or less fits.</summary>
    [MethodImpl(Hot.Path)]
    private double Overflow(TextBlock block, double width, double scale)
    {
        var ink = block.Ink;
        var inkWidth = block.Width + (2 * Math.Max(-ink.X, ink.Right - block.Width));
        var overshoot = Math.Max(-ink.Y, ink.Bottom - block.Height);
        if (IsStacked)
        {
            overshoot = Math.Max(overshoot, UsualOvershoot * format.Size * scale);
        }

        var inkHeight = block.Height + (2 * overshoot);
        var across = Math.Max(block.Width / width, inkWidth / (Box.Width + (2 * Slack.Across)));

        // Lines that fill a box look cramped if they also use its padding.
        var slack = block.LineCount > 1 && double.IsFinite(Slack.Down) ? 0 : Slack.Down;
        return Math.Max(across, Math.Max(block.Height / Box.Height, inkHeight / (Box.Height + (2 * slack))));
    }
}
