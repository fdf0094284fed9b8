using Sitdown.Core;

namespace Sitdown.Styles;

/// <summary>Collects the properties of an element from public values. A null value is left out.</summary>
internal readonly record struct ElementBuilder(Element Element)
{
    public ElementBuilder(ElementKind kind)
        : this(new Element(kind)) { }

    public ElementBuilder Add(string name, string? text) => text is null ? this : With(name, text);

    public ElementBuilder Add(string name, int? number) => number is { } value ? With(name, value) : this;

    public ElementBuilder Add(string name, bool? flag) => flag is { } value ? With(name, value) : this;

    public ElementBuilder Add(string name, ChartText? text) => text is { } value ? With(name, value.Value) : this;

    public ElementBuilder Add(string name, ChartLength? length) => Add(name, length?.ToString());

    public ElementBuilder Add(string name, ChartSides? sides) => Add(name, sides?.ToString());

    public ElementBuilder Add(string name, ChartColor? color) => Add(name, color?.ToString());

    public ElementBuilder Add(string name, ChartStroke? stroke) => Add(name, stroke?.ToString());

    public ElementBuilder Add(string name, int[]? numbers) => numbers is null ? this : With<EquatableArray<int>>(name, numbers.ToArray());

    /// <summary>A null entry becomes a blank one, which the checks report.</summary>
    public ElementBuilder Add(string name, IReadOnlyList<string>? texts) =>
        texts is null ? this : With<EquatableArray<string>>(name, texts.Select(text => text ?? "").ToArray());

    public ElementBuilder FlagIfSet(string name, bool flag) => flag ? With(name, true) : this;

    public ElementBuilder With<T>(string name, T value) => new(Element.With(name, value));
}
