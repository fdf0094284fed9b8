namespace Sitdown.Core;

/// <summary>Orders text as people do, and the same in every culture: numbers by their value, and letters whatever their case.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    // Rows are lettered like the columns of a spreadsheet. A longer run of letters is a word.
    private const int LongestRowName = 2;

    private readonly bool _lettersNameRows;

    private NaturalOrder(bool lettersNameRows) => _lettersNameRows = lettersNameRows;

    private enum RunKind
    {
        Other,
        Number,
        Letters,
    }

    /// <summary>For names, ids and other words: "Group 2" before "Group 10".</summary>
    public static NaturalOrder Text { get; } = new(lettersNameRows: false);

    /// <summary>For seat labels, where row Z also comes before row AA.</summary>
    public static NaturalOrder Labels { get; } = new(lettersNameRows: true);

    public int Compare(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return string.CompareOrdinal(x, y);
        }

        var left = Run.At(x, 0);
        var right = Run.At(y, 0);
        while (left.Length > 0 && right.Length > 0)
        {
            var order = Compare(left, right);
            if (order != 0)
            {
                return order;
            }

            left = left.Next();
            right = right.Next();
        }

        // Texts that differ only in case or in leading zeros still need an order.
        return left.Length == right.Length ? string.CompareOrdinal(x, y) : left.Length - right.Length;
    }

    private static int CompareNumbers(Run left, Run right)
    {
        left = left.WithoutLeadingZeros();
        right = right.WithoutLeadingZeros();
        var order = left.Length - right.Length;
        for (var i = 0; order == 0 && i < left.Length; i++)
        {
            order = char.GetNumericValue(left[i]).CompareTo(char.GetNumericValue(right[i]));
        }

        return order;
    }

    private static int CompareLetters(Run left, Run right)
    {
        for (var i = 0; i < Math.Min(left.Length, right.Length); i++)
        {
            var order = char.ToUpperInvariant(left[i]) - char.ToUpperInvariant(right[i]);
            if (order != 0)
            {
                return order;
            }
        }

        return left.Length - right.Length;
    }

    private int Compare(Run left, Run right)
    {
        if (left.Kind != right.Kind)
        {
            return left.Kind - right.Kind;
        }

        if (left.Kind == RunKind.Number)
        {
            return CompareNumbers(left, right);
        }

        var byLength = Math.Min(left.Length, LongestRowName + 1) - Math.Min(right.Length, LongestRowName + 1);
        return _lettersNameRows && byLength != 0 ? byLength : CompareLetters(left, right);
    }

    /// <summary>A number, a run of letters, or one other character. At the end of the text it is empty.</summary>
    private readonly record struct Run(string Text, int Start, int Length, RunKind Kind)
    {
        public char this[int index] => Text[Start + index];

        public static Run At(string text, int start)
        {
            if (start == text.Length)
            {
                return new Run(text, start, 0, RunKind.Other);
            }

            var kind = KindOf(text[start]);
            var end = start + 1;
            while (kind != RunKind.Other && end < text.Length && KindOf(text[end]) == kind)
            {
                end++;
            }

            return new Run(text, start, end - start, kind);
        }

        public Run Next() => At(Text, Start + Length);

        public Run WithoutLeadingZeros()
        {
            var zeros = 0;
            while (zeros < Length && char.GetNumericValue(this[zeros]) == 0)
            {
                zeros++;
            }

            return this with
            {
                Start = Start + zeros,
                Length = Length - zeros,
            };
        }

        private static RunKind KindOf(char letter)
        {
            if (char.IsDigit(letter))
            {
                return RunKind.Number;
            }

            return letter > '\u007F' || char.IsLetter(letter) ? RunKind.Letters : RunKind.Other;
        }
    }
}
