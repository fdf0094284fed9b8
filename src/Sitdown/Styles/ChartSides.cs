using Sitdown.Core;

namespace Sitdown;

/// <summary>One to four lengths in CSS order, for sides or corners: <c>"4pt 8pt"</c>.</summary>
public readonly record struct ChartSides
{
    internal ChartSides(Sides value) => Value = value;

    internal Sides Value { get; }

    /// <inheritdoc cref="Parse"/>
    public static implicit operator ChartSides(string text) => Parse(text);

    /// <summary>Reads one to four lengths, in any letter case and the same in every culture.</summary>
    /// <exception cref="SeatingChartException">The text has another form.</exception>
    public static ChartSides Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        SeatingChartException.ThrowIf(Sides.Parse(text, LengthRule.Negative | LengthRule.Percent, out var value));
        return new ChartSides(value);
    }

    /// <summary>A form that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Value.ToString();
}
