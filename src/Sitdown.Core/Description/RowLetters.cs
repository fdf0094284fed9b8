namespace Sitdown.Core;

/// <summary>The letters that name rows: A to Z, then AA, as in a spreadsheet.</summary>
/// <param name="skipped">Letters that no row gets.</param>
internal sealed class RowLetters(string? skipped)
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const int FewestLetters = 2;

    private readonly string _letters = skipped is null ? Alphabet : new string([.. Alphabet.Except(skipped.ToUpperInvariant())]);

    public static ValueDiagnostic? CheckSkipped(string text)
    {
        var soundLength = text.ToUpperInvariant().TakeWhile(letter => letter is (>= 'A' and <= 'Z') or ' ' or ',').Count();
        if (soundLength < text.Length)
        {
            var stray = new Word(text.Substring(soundLength, 1), soundLength);
            return ValueDiagnostic.NotA(
                DiagnosticId.BadSetting,
                "a letter from A to Z",
                stray,
                null,
                "write the letters to skip, like 'IO'"
            );
        }

        if (new RowLetters(text)._letters.Length < FewestLetters)
        {
            return new ValueDiagnostic(DiagnosticId.BadSetting, "it leaves fewer than two letters; skip fewer", new Word(text, 0));
        }

        return null;
    }

    /// <param name="row">From 1.</param>
    public string Of(int row) => row == 0 ? "" : Of((row - 1) / _letters.Length) + _letters[(row - 1) % _letters.Length];
}
