using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>The ways in which a text can be broken into lines, each with its width and height in em.</summary>
internal sealed class TextShape
{
    /// <summary>The room for an accent above a text, or for a descender below it.</summary>
    public const double Overshoot = 0.24;

    private const double Leading = 0.4;

    // The words of a longer text are not tried in every division.
    private const int MostWords = 8;

    private static readonly Regex AfterSpaceOrHyphen = new("(?<=[ -])(?=[^ -])", RegexOptions.CultureInvariant);

    public TextShape(RichText text)
    {
        var lines = text.Text.Split('\n');
        var words = AfterSpaceOrHyphen.Split(text.Text);
        if (lines.Length > 1 || words.Length > MostWords)
        {
            Settings = [Setting(lines.Max(WidthOf), lines.Length)];
            IsCertain = false;
            return;
        }

        Settings = [.. Enumerable.Range(1, words.Length).Select(count => Setting(Narrowest(0, count), count))];
        IsCertain = !text.Text.Any(BundledFont.Lacks);

        double WidthOf(string line) => BundledFont.WidthOf(line.Trim(), text.IsBold);

        double Narrowest(int first, int lineCount)
        {
            if (lineCount == 1)
            {
                return WidthOf(string.Concat(words.Skip(first)));
            }

            var wordsOnFirstLine = Enumerable.Range(1, words.Length - first - lineCount + 1);
            return wordsOnFirstLine.Min(count =>
                Math.Max(WidthOf(string.Concat(words.Skip(first).Take(count))), Narrowest(first + count, lineCount - 1))
            );
        }
    }

    /// <summary>On one line, on two lines, and so on. A height runs from the top of a capital to the last baseline.</summary>
    public Vector2D[] Settings { get; }

    /// <summary>Whether the text is short and in the bundled font, so that these are all its ways.</summary>
    public bool IsCertain { get; }

    /// <summary>The largest font size at which it fits a box, in points.</summary>
    public double LargestSizeIn(Vector2D box) =>
        Settings.Max(setting => Math.Min(box.X / setting.X, box.Y / (setting.Y + (2 * Overshoot))));

    private static Vector2D Setting(double width, int lines) => new(width, (lines * BundledFont.CapHeight) + ((lines - 1) * Leading));
}
