namespace Sitdown.Core;

/// <summary>The type that a property's value has.</summary>
internal enum ValueKind
{
    /// <summary><c>string</c>; also the name of an enum member.</summary>
    Text,

    /// <summary><c>int</c>.</summary>
    Number,

    /// <summary><c>double</c>.</summary>
    Decimal,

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

    /// <summary><see cref="Core.Picture"/>.</summary>
    Picture,

    /// <summary><see cref="ChartDescription"/>.</summary>
    Group,
}
