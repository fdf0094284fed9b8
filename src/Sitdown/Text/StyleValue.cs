using System.Runtime.CompilerServices;
using Sitdown.Fonts;
using Sitdown.Grid;

namespace Sitdown.Text;

/// <summary>Checks the properties of a <see cref="TextStyle"/>. Null passes through, and a fault is thrown with the property's name.</summary>
internal static class StyleValue
{
    private const double SmallestSize = 0.001;

    public static Length? Length(ChartLength? length, LengthRule rule, [CallerArgumentExpression(nameof(length))] string property = "")
    {
        // The text is only made for a message.
        if (length?.Value is { } value && rule.Check(value, new Word("", 0)) is not null)
        {
            SeatingChartException.ThrowIf(rule.Check(value, new Word(value.ToString(), 0)), Name(property));
        }

        return length?.Value;
    }

    public static double Size(ChartLength? size, double inherited) => (Length(size, LengthRule.NotZero, nameof(TextStyle.Size))?.Resolve(inherited) ?? inherited) switch
    {
        >= SmallestSize and <= LengthRules.LongestPoints and var points => points,
        var points => throw OutOfRange(nameof(TextStyle.Size), Invariant.Number(points) + "pt", "from 0.001pt to 200in"),
    };

    public static int? Number(int? number, int least, int most, [CallerArgumentExpression(nameof(number))] string property = "") =>
        number < least || number > most ? throw OutOfRange(Name(property), Invariant.Number(number.Value), Invariant.Text($"from {least} to {most}")) : number;

    public static int? Member(int? member, int last, string property) =>
        member < 0 || member > last ? throw OutOfRange(property, Invariant.Number(member.Value), "one of the enum's members") : member;

    public static string? Code(string? code, Func<string, ValueFault?> check, [CallerArgumentExpression(nameof(code))] string property = "")
    {
        if (code is not null && check(code) is { } fault)
        {
            SeatingChartException.ThrowIf(fault, Name(property));
        }

        return code?.Trim();
    }

    public static TextEdge? Edge(string? text, bool isTop)
    {
        if (text is null)
        {
            return null;
        }

        SeatingChartException.ThrowIf(TextEdge.Parse(text, isTop, out var edge), isTop ? nameof(TextStyle.TopEdge) : nameof(TextStyle.BottomEdge));
        return edge;
    }

    public static string? Families(string? list) => list is null || FamilyName.List(list).Length > 0
        ? list
        : throw new SeatingChartException(FaultId.BadSetting, $"Font: {Invariant.Quote(list)} names no font; write a family, like 'Noto Sans', or leave it out");

    private static string Name(string expression) => expression[(expression.LastIndexOf('.') + 1)..];

    private static SeatingChartException OutOfRange(string property, string value, string range) =>
        new(FaultId.OutOfRange, $"{property}: {value} is out of range; it must be {range}");
}
