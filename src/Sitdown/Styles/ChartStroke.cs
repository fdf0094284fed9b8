using Sitdown.Core;

namespace Sitdown;

/// <summary>
/// A width, a dash (<c>solid</c>, <c>dashed</c>, <c>dotted</c>) and a colour in any order, each optional: <c>"1pt dashed navy"</c>; or
/// <c>none</c>.
/// </summary>
public readonly record struct ChartStroke
{
    internal ChartStroke(Stroke value) => Value = value;

    internal Stroke Value { get; }

    /// <inheritdoc cref="Parse"/>
    public static implicit operator ChartStroke(string text) => Parse(text);

    /// <summary>Reads a stroke, in any letter case and the same in every culture.</summary>
    /// <exception cref="SeatingChartException">The text has another form.</exception>
    public static ChartStroke Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        SeatingChartException.ThrowIf(Stroke.Parse(text, out var value));
        return new ChartStroke(value);
    }

    /// <summary>A form that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Value.ToString();
}
