namespace Sitdown;

/// <summary>Styles the box of a part of the chart, or of the items that pick this style by name.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class BlockStyleAttribute : Attribute
{
    /// <summary>Styles a part of the chart.</summary>
    public BlockStyleAttribute(ChartPart part) => Part = part;

    /// <summary>Declares a style that items pick with <c>Style</c>.</summary>
    public BlockStyleAttribute(string name) => Name = name;

    /// <summary>The part that is styled, or null for a named style.</summary>
    public ChartPart? Part { get; }

    /// <summary>The name of the style, or null when it styles a part.</summary>
    public string? Name { get; }

    /// <inheritdoc cref="BlockStyle.Width"/>
    public string? Width { get; set; }

    /// <inheritdoc cref="BlockStyle.Height"/>
    public string? Height { get; set; }

    /// <inheritdoc cref="BlockStyle.Fill"/>
    public string? Fill { get; set; }

    /// <inheritdoc cref="BlockStyle.Stroke"/>
    public string? Stroke { get; set; }

    /// <inheritdoc cref="BlockStyle.StrokeTop"/>
    public string? StrokeTop { get; set; }

    /// <inheritdoc cref="BlockStyle.StrokeRight"/>
    public string? StrokeRight { get; set; }

    /// <inheritdoc cref="BlockStyle.StrokeBottom"/>
    public string? StrokeBottom { get; set; }

    /// <inheritdoc cref="BlockStyle.StrokeLeft"/>
    public string? StrokeLeft { get; set; }

    /// <inheritdoc cref="BlockStyle.Radius"/>
    public string? Radius { get; set; }

    /// <inheritdoc cref="BlockStyle.Inset"/>
    public string? Inset { get; set; }

    /// <inheritdoc cref="BlockStyle.Outset"/>
    public string? Outset { get; set; }

    /// <inheritdoc cref="BlockStyle.Clip"/>
    public bool Clip { get; set; }

    /// <inheritdoc cref="BlockStyle.Spacing"/>
    public string? Spacing { get; set; }

    /// <inheritdoc cref="BlockStyle.Above"/>
    public string? Above { get; set; }

    /// <inheritdoc cref="BlockStyle.Below"/>
    public string? Below { get; set; }

    /// <inheritdoc cref="BlockStyle.Breakable"/>
    public bool Breakable { get; set; }

    /// <inheritdoc cref="BlockStyle.Sticky"/>
    public bool Sticky { get; set; }
}
