using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The size and the position of floor in a free chart.</summary>
public sealed record EmptyOptions
{
    /// <summary>Its width in cells. The default is 1.</summary>
    public int? Columns
    {
        get => Values.Get(ItemKeys.Columns);
        init => Values = Values.Set(ItemKeys.Columns, value);
    }

    /// <summary>Its height in cells. The default is 1.</summary>
    public int? Rows
    {
        get => Values.Get(ItemKeys.Rows);
        init => Values = Values.Set(ItemKeys.Rows, value);
    }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int? Column
    {
        get => Values.Get(ItemKeys.Column);
        init => Values = Values.Set(ItemKeys.Column, value);
    }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int? Row
    {
        get => Values.Get(ItemKeys.Row);
        init => Values = Values.Set(ItemKeys.Row, value);
    }

    internal OptionValues Values { get; init; }
}
