using Sitdown.Grid;

namespace Sitdown.Styles;

/// <summary>Converts between a <see cref="BlockStyle"/> and its element.</summary>
internal static class BlockStyleElements
{
    public static ElementBuilder AddTo(this BlockStyle style, ElementBuilder element) => element
        .Add(nameof(style.Width), style.Width)
        .Add(nameof(style.Height), style.Height)
        .Add(nameof(style.Fill), style.Fill)
        .Add(nameof(style.Stroke), style.Stroke)
        .Add(nameof(style.StrokeTop), style.StrokeTop)
        .Add(nameof(style.StrokeRight), style.StrokeRight)
        .Add(nameof(style.StrokeBottom), style.StrokeBottom)
        .Add(nameof(style.StrokeLeft), style.StrokeLeft)
        .Add(nameof(style.Radius), style.Radius)
        .Add(nameof(style.Inset), style.Inset)
        .Add(nameof(style.Outset), style.Outset)
        .Add(nameof(style.Clip), style.Clip)
        .Add(nameof(style.Spacing), style.Spacing)
        .Add(nameof(style.Above), style.Above)
        .Add(nameof(style.Below), style.Below)
        .Add(nameof(style.Breakable), style.Breakable)
        .Add(nameof(style.Sticky), style.Sticky);

    public static BlockStyle ToBlockStyle(this Element element) => new()
    {
        Width = element.ChartLength("Width"),
        Height = element.ChartLength("Height"),
        Fill = element.ChartColor("Fill"),
        Stroke = element.ChartStroke("Stroke"),
        StrokeTop = element.ChartStroke("StrokeTop"),
        StrokeRight = element.ChartStroke("StrokeRight"),
        StrokeBottom = element.ChartStroke("StrokeBottom"),
        StrokeLeft = element.ChartStroke("StrokeLeft"),
        Radius = element.ChartSides("Radius"),
        Inset = element.ChartSides("Inset"),
        Outset = element.ChartSides("Outset"),
        Clip = element.Flag("Clip"),
        Spacing = element.ChartLength("Spacing"),
        Above = element.ChartLength("Above"),
        Below = element.ChartLength("Below"),
        Breakable = element.Flag("Breakable"),
        Sticky = element.Flag("Sticky"),
    };
}
