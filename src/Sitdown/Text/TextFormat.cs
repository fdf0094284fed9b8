using Sitdown.Grid;

namespace Sitdown.Text;

/// <summary>A fully resolved text style.</summary>
internal sealed record TextFormat
{
    public static TextFormat Default { get; } = new();

    public double Size { get; private init; } = 20;

    public double? MinSize { get; private init; }

    public NameAlignment Align { get; private init; }

    public string? Lang { get; private init; }

    public string? Region { get; private init; }

    public int Weight { get; private init; } = 400;

    public FontSlant Slant { get; private init; }

    public Rgba Fill { get; private init; } = Rgba.Black;

    public TextFormat Apply(TextStyle? style) => style is null ? this : this with
    {
        Size = style.Size?.Value.Resolve(Size) ?? Size,
        MinSize = style.MinSize?.Value.Resolve(Size) ?? MinSize,
        Align = style.Align ?? Align,
        Lang = style.Lang ?? Lang,
        Region = style.Region ?? Region,
        Weight = style.Weight ?? Weight,
        Slant = style.Style ?? Slant,
        Fill = style.Fill?.Value ?? Fill,
    };
}
