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
            if (ParseOne(word.Text) is not { } feature)
            {
                const string Advice = "write tags of four letters, like 'smcp -liga cv01=2'";
                return ValueDiagnostic.NotA(DiagnosticId.BadSetting, "a font feature", word, null, Advice);
            }

            features.Add(feature);
        }

        return null;
    }

    private static FontFeature? ParseOne(string text)
    {
        if (text[0] is '-' or '+')
        {
            return Create(text.Substring(1), text[0] == '-' ? 0 : 1);
        }

        var equalsSign = text.IndexOf('=');
        if (equalsSign < 0)
        {
            return Create(text, 1);
        }

        if (!int.TryParse(text.Substring(equalsSign + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var value))
        {
            return null;
        }

        return Create(text.Substring(0, equalsSign), value);
    }

    private static FontFeature? Create(string text, int value)
    {
        var tag = text.ToLowerInvariant();
        var isTag = tag.Length == 4 && tag.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9'));
        return isTag ? new FontFeature(tag, value) : null;
    }
}
