namespace Sitdown.Core;

/// <summary>Which lengths have a meaning in a property.</summary>
[Flags]
internal enum LengthRule
{
    /// <summary>Zero or more, in pt, mm, cm, in or em.</summary>
    Plain = 0,
    Negative = 1,
    NotZero = 2,
    Percent = 4,
    Auto = 8,
    Fraction = 16,
    NoEm = 32,
}

internal static class LengthRules
{
    /// <summary>200 inches, the largest page that PDF readers must handle.</summary>
    public const double LongestPoints = 14_400;

    private const double MaxEm = 1_000;

    public static ValueDiagnostic? Parse(this LengthRule rule, Word word, out Length length, string usualUnit = "pt") =>
        Length.Parse(word, out length, usualUnit) ?? rule.Check(length, word);

    public static ValueDiagnostic? Check(this LengthRule rule, Length length, Word word)
    {
        if (!rule.Allows(length.Unit))
        {
            var message = $"{MessageText.Quote(word.Text)} has no meaning here; use {AllowedUnits(rule)}";
            return new ValueDiagnostic(DiagnosticId.BadLength, message, word);
        }

        if (BrokenLimit(rule, length) is { } limit)
        {
            return new ValueDiagnostic(DiagnosticId.OutOfRange, $"{MessageText.Quote(word.Text)} is out of range; it {limit}", word);
        }

        return null;
    }

    private static bool Has(this LengthRule rule, LengthRule flag) => (rule & flag) != 0;

    private static bool Allows(this LengthRule rule, LengthUnit unit) =>
        unit switch
        {
            LengthUnit.Percent => rule.Has(LengthRule.Percent),
            LengthUnit.Auto => rule.Has(LengthRule.Auto),
            LengthUnit.Fraction => rule.Has(LengthRule.Fraction),
            LengthUnit.Em => !rule.Has(LengthRule.NoEm),
            _ => true,
        };

    private static string? BrokenLimit(LengthRule rule, Length length) =>
        length switch
        {
            { IsAuto: true } => null,
            { Value: <= 0 } when rule.Has(LengthRule.NotZero) => "must be more than 0",
            { Value: < 0 } when !rule.Has(LengthRule.Negative) => "must be 0 or more",
            { Unit: LengthUnit.Em } when Math.Abs(length.Value) > MaxEm => "must be at most 1000em",
            { Unit: LengthUnit.Percent or LengthUnit.Fraction, Value: > 10_000 or < -10_000 } => "must be at most 10000",
            _ when Math.Abs(length.Resolve(0)) > LongestPoints + 1e-6 => "must be at most 200in (508cm)",
            _ => null,
        };

    private static string AllowedUnits(LengthRule rule)
    {
        var auto = rule.Has(LengthRule.Auto) ? "auto, " : "";
        var percent = rule.Has(LengthRule.Percent) ? "%, " : "";
        var fraction = rule.Has(LengthRule.Fraction) ? "fr, " : "";
        var others = rule.Has(LengthRule.NoEm) ? "pt, mm, cm or in" : "pt, mm, cm, in or em";
        return auto + percent + fraction + others;
    }
}
