using Sitdown.Core;

namespace Sitdown;

/// <summary>
/// A length: <c>12pt</c>, <c>8mm</c>, <c>1.5cm</c>, <c>0.5in</c>, <c>0.8em</c> or <c>0</c>; also <c>50%</c> and <c>auto</c> where they have
/// a meaning.
/// </summary>
public readonly record struct ChartLength
{
    internal ChartLength(Length value) => Value = value;

    internal Length Value { get; }

    /// <inheritdoc cref="Parse"/>
    public static implicit operator ChartLength(string text) => Parse(text);

    /// <summary>Reads a length, in any letter case and the same in every culture.</summary>
    /// <exception cref="SeatingChartException">The text has another form.</exception>
    public static ChartLength Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        SeatingChartException.ThrowIf(Length.Parse(Word.Trimmed(text), out var value));
        return new ChartLength(value);
    }

    /// <summary>A length in points, of which an inch has 72.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is not finite.</exception>
    public static ChartLength FromPoints(double points)
    {
        if (!double.IsFinite(points))
        {
            throw new ArgumentOutOfRangeException(nameof(points), "A length must be a finite number.");
        }

        return new ChartLength(Length.Points(points));
    }

    /// <summary>A form that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Value.ToString();

    internal static ChartLength? From(Length? length) => length is { } value ? new ChartLength(value) : default(ChartLength?);
}
