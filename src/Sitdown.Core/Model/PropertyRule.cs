namespace Sitdown.Core;

/// <summary>The type that a property's value has.</summary>
internal enum ValueKind
{
    /// <summary><c>string</c>; also the name of an enum member.</summary>
    Text,

    /// <summary><c>int</c>.</summary>
    Number,

    /// <summary><c>bool</c>.</summary>
    Flag,

    /// <summary><see cref="RichText"/>.</summary>
    Rich,

    /// <summary>An <see cref="EquatableArray{T}"/> of strings.</summary>
    Texts,

    /// <summary>An <see cref="EquatableArray{T}"/> of ints.</summary>
    Numbers,

    /// <summary>An <see cref="EquatableArray{T}"/> of <see cref="RichText"/>.</summary>
    Names,

    /// <summary>An <see cref="EquatableArray{T}"/> of <see cref="Names"/>, where an empty list is no table.</summary>
    Tables,
}

/// <summary>A property that an element may have, and the values that it takes.</summary>
internal sealed record PropertyRule(string Name, ValueKind Kind = ValueKind.Text)
{
    /// <summary>Whether an attribute takes this as an argument of its constructor.</summary>
    public bool IsArgument { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Checks a text, or each of a list of texts.</summary>
    public Func<string, ValueDiagnostic?>? Check { get; init; }

    /// <summary>The public enum whose member the text names.</summary>
    public string? EnumName { get; init; }

    public string[]? Choices { get; init; }

    public int Least { get; init; }

    public int Most { get; init; }

    public static PropertyRule Flag(string name) => new(name, ValueKind.Flag);

    public static PropertyRule Number(string name, int least, int most) => new(name, ValueKind.Number) { Least = least, Most = most };

    public static PropertyRule Parsed(string name, Func<string, ValueDiagnostic?> check) => new(name) { Check = check };

    public static PropertyRule Choice(string name, string enumName, params string[] choices) =>
        new(name) { EnumName = enumName, Choices = choices };

    public static PropertyRule Length(string name, LengthRule rule, string usualUnit = "pt") =>
        Parsed(name, text => rule.Parse(Word.Trimmed(text), out _, usualUnit));

    public static PropertyRule Sides(string name, LengthRule rule, string usualUnit = "pt") =>
        Parsed(name, text => Core.Sides.Parse(text, rule, out _, usualUnit));

    public static PropertyRule Color(string name) => Parsed(name, text => Rgba.Parse(Word.Trimmed(text), out _));

    public static PropertyRule Stroke(string name) => Parsed(name, text => Core.Stroke.Parse(text, out _));
}
