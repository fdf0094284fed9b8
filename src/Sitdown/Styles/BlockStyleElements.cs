namespace Sitdown.Styles;

/// <summary>Writes a <see cref="BlockStyle"/> into its element.</summary>
internal static class BlockStyleElements
{
    public static ElementBuilder AddTo(this BlockStyle style, ElementBuilder element) =>
        element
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
}
