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

    private const double MostEm = 1_000;

    public static ValueDiagnostic? Parse(this LengthRule rule, Word word, out Length length, string usualUnit = "pt") =>
        Length.Parse(word, out length, usualUnit) ?? rule.Check(length, word);

    public static ValueDiagnostic? Check(this LengthRule rule, Length length, Word word)
    {
        var meaningless = length.Unit switch
        {
            LengthUnit.Percent => !rule.Has(LengthRule.Percent),
            LengthUnit.Auto => !rule.Has(LengthRule.Auto),
            LengthUnit.Fraction => !rule.Has(LengthRule.Fraction),
            LengthUnit.Em => rule.Has(LengthRule.NoEm),
            _ => false,
        };
        if (meaningless)
        {
            return new ValueDiagnostic(
                DiagnosticId.BadLength,
                $"{MessageText.Quote(word.Text)} has no meaning here; use {Forms(rule)}",
                word
            );
        }

        var reason = length switch
        {
            { IsAuto: true } => null,
            { Value: <= 0 } when rule.Has(LengthRule.NotZero) => "must be more than 0",
            { Value: < 0 } when !rule.Has(LengthRule.Negative) => "must be 0 or more",
            { Unit: LengthUnit.Em } when Math.Abs(length.Value) > MostEm => "must be at most 1000em",
            { Unit: LengthUnit.Percent or LengthUnit.Fraction, Value: > 10_000 or < -10_000 } => "must be at most 10000",
            _ when Math.Abs(length.Resolve(0)) > LongestPoints + 1e-6 => "must be at most 200in (508cm)",
            _ => null,
        };
        return reason is null
            ? null
            : new ValueDiagnostic(DiagnosticId.OutOfRange, $"{MessageText.Quote(word.Text)} is out of range; it {reason}", word);
    }

    private static bool Has(this LengthRule rule, LengthRule flag) => (rule & flag) != 0;

    private static string Forms(LengthRule rule) =>
        (rule.Has(LengthRule.Auto) ? "auto, " : "")
        + (rule.Has(LengthRule.Percent) ? "%, " : "")
        + (rule.Has(LengthRule.Fraction) ? "fr, " : "")
        + (rule.Has(LengthRule.NoEm) ? "pt, mm, cm or in" : "pt, mm, cm, in or em");
}
