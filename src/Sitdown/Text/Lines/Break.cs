namespace Sitdown.Text;

/// <summary>Kinds of line break, from the most preferred to the least.</summary>
internal enum BreakKind
{
    Space,

    /// <summary>After a hyphen or another mark, or between the letters of long Chinese or Japanese text.</summary>
    Joint,

    /// <summary>Inside a word, where a hyphen is added.</summary>
    Syllable,
}

/// <summary>A place where a line may end at <paramref name="End"/>, with the next one starting at <paramref name="Next"/>.</summary>
internal readonly record struct Break(int End, int Next, BreakKind Kind);
