using Sitdown.Core;

namespace Sitdown;

/// <summary>A colour: a CSS name, <c>#rgb</c>, <c>#rrggbb</c>, <c>#rrggbbaa</c>, <c>rgb(0 31 63)</c> or <c>none</c>.</summary>
public readonly record struct ChartColor
{
    internal ChartColor(Rgba value) => Value = value;

    internal Rgba Value { get; }

    /// <inheritdoc cref="Parse"/>
    public static implicit operator ChartColor(string text) => Parse(text);

    /// <summary>Reads a colour, in any letter case and the same in every culture.</summary>
    /// <exception cref="SeatingChartException">The text has another form.</exception>
    public static ChartColor Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        SeatingChartException.ThrowIf(Rgba.Parse(Word.Trimmed(text), out var value));
        return new ChartColor(value);
    }

    /// <summary>A form that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Value.ToString();
}
