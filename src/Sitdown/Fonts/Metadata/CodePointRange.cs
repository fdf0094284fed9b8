namespace Sitdown;

/// <summary>Consecutive Unicode code points.</summary>
/// <param name="First">The first code point.</param>
/// <param name="Last">The last code point, which belongs to the range.</param>
public readonly record struct CodePointRange(int First, int Last)
{
    /// <summary>The number of code points.</summary>
    public int Count => Last - First + 1;

    /// <summary>The range as Unicode writes it: <c>U+0020..U+007E</c>.</summary>
    public override string ToString() => Core.MessageText.Text($"U+{First:X4}..U+{Last:X4}");
}
