using System.Globalization;

namespace Sitdown.Core;

internal enum LengthUnit
{
    Points,
    Millimeters,
    Centimeters,
    Inches,
    Em,
    Percent,
    Fraction,
    Auto,
}

/// <summary>A length as it was written.</summary>
internal readonly record struct Length(double Value, LengthUnit Unit)
{
    // In the order of LengthUnit.
    private static readonly string[] Suffixes = ["pt", "mm", "cm", "in", "em", "%", "fr"];

    public static Length Auto => new(0, LengthUnit.Auto);

    public bool IsAuto => Unit == LengthUnit.Auto;

    public static Length Points(double value) => new(value, LengthUnit.Points);

    public static Length Em(double value) => new(value, LengthUnit.Em);

    public static bool IsUnit(string text) => Array.IndexOf(Suffixes, text.ToLowerInvariant()) >= 0;

    /// <summary>Reads any form of length. <paramref name="usualUnit"/> is suggested for a bare number.</summary>
    public static ValueDiagnostic? Parse(Word word, out Length length, string usualUnit = "pt")
    {
        length = default;
        if (word.Is("auto"))
        {
            length = Auto;
            return null;
        }

        var (number, suffix) = SplitSuffix(word.Text);
        if (ReadNumber(number) is not { } value)
        {
            return NotALength(word, usualUnit);
        }

        if (suffix.Length == 0)
        {
            return value == 0 ? null : MissingUnit(word, usualUnit);
        }

        var unit = Array.IndexOf(Suffixes, suffix);
        if (unit < 0)
        {
            return NotALength(word, usualUnit);
        }

        // Turns -0 into 0.
        length = new Length(value == 0 ? 0 : value, (LengthUnit)unit);
        return null;
    }

    /// <summary>The length in points. <c>auto</c> is all of <paramref name="whole"/>, and a fraction is nothing.</summary>
    public double Resolve(double em, double whole = 0) =>
        Unit switch
        {
            LengthUnit.Points => Value,
            LengthUnit.Millimeters => Value * 72 / 25.4,
            LengthUnit.Centimeters => Value * 72 / 2.54,
            LengthUnit.Inches => Value * 72,
            LengthUnit.Em => Value * em,
            LengthUnit.Percent => Value * whole / 100,
            LengthUnit.Auto => whole,
            _ => 0,
        };

    public override string ToString() => IsAuto ? "auto" : MessageText.Number(Value) + Suffixes[(int)Unit];

    private static ValueDiagnostic MissingUnit(Word word, string usualUnit)
    {
        var withUnit = word.Text + usualUnit;
        var message = $"{MessageText.Quote(word.Text)} has no unit; did you mean {MessageText.Quote(withUnit)}?";
        return new ValueDiagnostic(DiagnosticId.BadLength, message, word, withUnit);
    }

    private static ValueDiagnostic NotALength(Word word, string usualUnit)
    {
        const string Advice = "write a number with pt, mm, cm, in or em, like '12pt'";
        return ValueDiagnostic.NotA(DiagnosticId.BadLength, "a length", word, Suggest(word.Text, usualUnit), Advice);
    }

    private static (string Number, string Suffix) SplitSuffix(string text)
    {
        var end = text.Length;
        while (end > 0 && (char.IsLetter(text[end - 1]) || text[end - 1] == '%'))
        {
            end--;
        }

        return (text.Substring(0, end), text.Substring(end).ToLowerInvariant());
    }

    private static double? ReadNumber(string text)
    {
        const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (text.Length == 0 || !char.IsDigit(text[text.Length - 1]))
        {
            return null;
        }

        var isNumber = double.TryParse(text, Styles, CultureInfo.InvariantCulture, out var value);
        return isNumber && !double.IsInfinity(value) ? value : null;
    }

    private static string? Suggest(string text, string usualUnit)
    {
        var (number, suffix) = SplitSuffix(text.TrimEnd(',', ';'));
        number = number.Trim().Replace(',', '.').Replace('−', '-');
        if (ReadNumber(number) is null)
        {
            return Spelling.Nearest(text, ["auto"]);
        }

        var unit = suffix switch
        {
            "" => usualUnit,
            "pts" or "point" or "points" => "pt",
            "inch" or "inches" => "in",
            _ => Spelling.Nearest(suffix, Suffixes.Where(known => known != "%" || suffix == "%")),
        };
        return unit is null ? null : number + unit;
    }
}
