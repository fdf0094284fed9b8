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
            return new ValueDiagnostic(
                DiagnosticId.BadLength,
                $"{MessageText.Quote(text)} has {MessageText.Count(words.Count, "length")}; write one to four, in CSS order, like '4pt 8pt'",
                Word.Trimmed(text)
            );
        }

        var lengths = new Length[words.Count];
        for (var i = 0; i < lengths.Length; i++)
        {
            if (rule.Parse(words[i], out lengths[i], usualUnit) is { } diagnostic)
            {
                return diagnostic;
            }
        }

        var right = lengths[lengths.Length > 1 ? 1 : 0];
        sides = new Sides(lengths[0], right, lengths[lengths.Length > 2 ? 2 : 0], lengths.Length > 3 ? lengths[3] : right);
        return null;
    }

    public override string ToString() =>
        Left != Right ? $"{Top} {Right} {Bottom} {Left}"
        : Top != Bottom ? $"{Top} {Right} {Bottom}"
        : Top != Right ? $"{Top} {Right}"
        : Top.ToString();
}
