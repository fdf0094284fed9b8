using Sitdown.Styles;

namespace Sitdown;

/// <summary>The size and the position of floor in a free chart.</summary>
public sealed record EmptyOptions
{
    /// <summary>Its width in cells. The default is 1.</summary>
    public int? Columns { get; init; }

    /// <summary>Its height in cells. The default is 1.</summary>
    public int? Rows { get; init; }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int? Column { get; init; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int? Row { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element.Add(nameof(Columns), Columns).Add(nameof(Rows), Rows).Add(nameof(Column), Column).Add(nameof(Row), Row);
}
