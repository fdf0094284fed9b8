using Sitdown.Styles;

namespace Sitdown;

/// <summary>The size, position and style of a fixture in a free chart.</summary>
public sealed record FixtureOptions
{
    /// <summary>Its width in cells. The default is 1.</summary>
    public int? Columns { get; init; }

    /// <summary>Its height in cells. The default is 1.</summary>
    public int? Rows { get; init; }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int? Column { get; init; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int? Row { get; init; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Columns), Columns)
            .Add(nameof(Rows), Rows)
            .Add(nameof(Column), Column)
            .Add(nameof(Row), Row)
            .Add(nameof(Style), Style);
}
