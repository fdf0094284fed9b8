namespace Sitdown.Core;

/// <summary>A length for each side, or for each corner clockwise from the top left.</summary>
internal readonly record struct Sides(Length Top, Length Right, Length Bottom, Length Left)
{
    public Sides(Length all)
        : this(all, all, all, all) { }

    public static ValueDiagnostic? Parse(string text, LengthRule rule, out Sides sides, string usualUnit = "pt")
    {
        sides = default;
        var words = Word.SplitLengths(text);
        if (words.Count is < 1 or > 4)
        {
            var count = MessageText.Count(words.Count, "length");
            var message = $"{MessageText.Quote(text)} has {count}; write one to four, in CSS order, like '4pt 8pt'";
            return new ValueDiagnostic(DiagnosticId.BadLength, message, Word.Trimmed(text));
        }

        var lengths = new Length[words.Count];
        for (var i = 0; i < lengths.Length; i++)
        {
            if (rule.Parse(words[i], out lengths[i], usualUnit) is { } diagnostic)
            {
                return diagnostic;
            }
        }

        var top = lengths[0];
        var right = lengths.Length > 1 ? lengths[1] : top;
        var bottom = lengths.Length > 2 ? lengths[2] : top;
        var left = lengths.Length > 3 ? lengths[3] : right;
        sides = new Sides(top, right, bottom, left);
        return null;
    }

    /// <summary>The shortest form that CSS has for these lengths.</summary>
    public override string ToString()
    {
        if (Left != Right)
        {
            return $"{Top} {Right} {Bottom} {Left}";
        }

        if (Top != Bottom)
        {
            return $"{Top} {Right} {Bottom}";
        }

        return Top != Right ? $"{Top} {Right}" : Top.ToString();
    }
}
