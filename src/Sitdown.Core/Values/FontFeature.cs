using System.Globalization;

namespace Sitdown.Core;

/// <summary>An OpenType feature and its value, where 0 is off.</summary>
internal readonly record struct FontFeature(string Tag, int Value)
{
    /// <summary>Reads a list like "smcp -liga cv01=2".</summary>
    public static ValueDiagnostic? Parse(string text, out List<FontFeature> features)
    {
        features = [];
        foreach (var word in Word.Split(text.Replace(',', ' ')))
        {
            var sign = word.Text[0] is '-' or '+' ? 1 : 0;
            var parts = word.Text.Substring(sign).ToLowerInvariant().Split('=');
            var value = word.Text[0] == '-' ? 0 : 1;
            var isValid =
                parts[0].Length == 4
                && parts[0].All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9'))
                && (
                    parts.Length == 1
                    || (
                        parts.Length == 2 && sign == 0 && int.TryParse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture, out value)
                    )
                );
            if (!isValid)
            {
                return ValueDiagnostic.NotA(
                    DiagnosticId.BadSetting,
                    "a font feature",
                    word,
                    null,
                    "write tags of four letters, like 'smcp -liga cv01=2'"
                );
            }

            features.Add(new FontFeature(parts[0], value));
        }

        return null;
    }
}
