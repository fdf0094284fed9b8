using Sitdown.Core;

namespace Sitdown.Styles;

/// <summary>Reads the values of a checked element as their public types.</summary>
internal static class PublicValues
{
    public static ChartLength? ChartLength(this Element element, string name) =>
        element.LengthOf(name) is { } value ? new ChartLength(value) : default(ChartLength?);

    public static ChartColor? ChartColor(this Element element, string name) =>
        element.ColorOf(name) is { } value ? new ChartColor(value) : default(ChartColor?);

    public static ChartStroke? ChartStroke(this Element element, string name) =>
        element.StrokeOf(name) is { } value ? new ChartStroke(value) : default(ChartStroke?);

    public static T? Choice<T>(this Element element, string name)
        where T : struct, Enum => element.Text(name) is { } text ? Enum.Parse<T>(text) : null;
}
