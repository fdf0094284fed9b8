using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>The ways in which a text can be broken into lines, each with its width and height in em.</summary>
internal sealed class TextShape
{
    /// <summary>The room for an accent above a text, or for a descender below it.</summary>
    public const double Overshoot = 0.24;

    private const double Leading = 0.4;

    // A line that is longer than most surnames.
    private const double LongLine = 7.5;

    // The words of a longer text are not tried in every division.
    private const int MostWords = 8;

    /// <param name="text">It is not blank.</param>
    public TextShape(RichText text)
    {
        foreach (var letter in text.Text)
        {
            LacksLetters |= BundledFont.Lacks(letter);
        }

        var words = new Words(text);
        if (text.Text.IndexOf('\n') >= 0 || words.Count > MostWords)
        {
            Settings = [AsWritten(text)];
            return;
        }

        Settings = new Vector2D[words.Count];
        for (var lines = 1; lines <= words.Count; lines++)
        {
            Settings[lines - 1] = Setting(words.NarrowestOn(lines), lines);
        }

        IsCertain = !LacksLetters;
    }

    /// <summary>On one line, on two lines, and so on. A height runs from the top of a capital to the last baseline.</summary>
    public Vector2D[] Settings { get; }

    /// <summary>As a measured room wraps it: on two lines, or on three if two would be long.</summary>
    public Vector2D Wrapped => OnLines(2).X > LongLine ? OnLines(3) : OnLines(2);

    /// <summary>Whether some letter is not in the bundled font.</summary>
    public bool LacksLetters { get; }

    /// <summary>Whether the text is short and in the bundled font, so that these are all its ways.</summary>
    public bool IsCertain { get; }

    /// <summary>The largest font size at which it fits a box, in points.</summary>
    public double LargestSizeIn(Vector2D box)
    {
        var largest = double.NegativeInfinity;
        foreach (var setting in Settings)
        {
            largest = Math.Max(largest, Math.Min(box.X / setting.X, box.Y / (setting.Y + (2 * Overshoot))));
        }

        return largest;
    }

    private static Vector2D AsWritten(RichText text)
    {
        var lines = text.Text.Split('\n');
        return Setting(lines.Max(line => BundledFont.WidthOf(line.Trim(), text.IsBold)), lines.Length);
    }

    private static Vector2D Setting(double width, int lines) => new(width, (lines * BundledFont.CapHeight) + ((lines - 1) * Leading));

    private Vector2D OnLines(int lines) => Settings[Math.Min(lines, Settings.Length) - 1];
}
