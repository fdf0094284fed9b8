using Sitdown.Core;

namespace Sitdown.Generators.Legibility;

/// <summary>A line of text, divided after its spaces and hyphens. Widths are in em.</summary>
internal sealed class Words
{
    // From the start of the text to each word's first letter, and to the end of its last. Spaces at a line's ends take no room.
    private readonly List<(double Start, double End)> _words = [];

    public Words(RichText text)
    {
        var x = 0.0;
        var mayBreak = true;
        foreach (var letter in text.Text)
        {
            var end = x + BundledFont.WidthOf(letter, text.IsBold);
            if (!char.IsWhiteSpace(letter))
            {
                Add(x, end, startsWord: _words.Count == 0 || (mayBreak && letter != '-'));
                mayBreak = false;
            }

            mayBreak |= letter is ' ' or '-';
            x = end;
        }
    }

    public int Count => _words.Count;

    /// <summary>The least width of the words from one on, when they are set on so many lines.</summary>
    public double NarrowestOn(int lines, int first = 0)
    {
        if (lines == 1)
        {
            return WidthOf(first, Count - 1);
        }

        var narrowest = double.PositiveInfinity;
        for (var last = first; last <= Count - lines; last++)
        {
            var rest = NarrowestOn(lines - 1, last + 1);
            narrowest = Math.Min(narrowest, Math.Max(WidthOf(first, last), rest));
        }

        return narrowest;
    }

    private double WidthOf(int first, int last) => _words[last].End - _words[first].Start;

    private void Add(double start, double end, bool startsWord)
    {
        if (startsWord)
        {
            _words.Add((start, end));
        }
        else
        {
            _words[Count - 1] = (_words[Count - 1].Start, end);
        }
    }
}
