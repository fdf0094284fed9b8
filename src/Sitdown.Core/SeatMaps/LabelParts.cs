namespace Sitdown.Core;

/// <summary>Takes labels such as "B12", "12B" and "3-4" apart into what may name a row and what a seat.</summary>
internal static class LabelParts
{
    private const int LongestNumber = 3;
    private const int MostLetters = 2;

    /// <summary>The runs of letters and of digits.</summary>
    public static List<string> Of(string label)
    {
        var parts = new List<string>();
        for (var start = 0; start < label.Length; start++)
        {
            var end = start;
            while (end < label.Length && char.IsLetterOrDigit(label[end]) && char.IsDigit(label[end]) == char.IsDigit(label[start]))
            {
                end++;
            }

            if (end > start)
            {
                parts.Add(label.Substring(start, end - start));
                start = end - 1;
            }
        }

        return parts;
    }

    public static bool IsNumber(string text) => text.Length is > 0 and <= LongestNumber && text.All(letter => letter is >= '0' and <= '9');

    public static bool IsLetters(string text) => text.Length is > 0 and <= MostLetters && text.All(char.IsLetter);

    /// <summary>The place of a number or of letters in their series: 1 for "1" and "A", 27 for "AA". Null for other text.</summary>
    public static int? PlaceOf(string text)
    {
        if (IsNumber(text))
        {
            return text.Aggregate(0, (sum, digit) => (10 * sum) + digit - '0');
        }

        return IsLetters(text) ? text.ToUpperInvariant().Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1) : null;
    }
}
