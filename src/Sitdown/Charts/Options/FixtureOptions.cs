using Sitdown.Core;

namespace Sitdown;

/// <summary>The size, position and style of a fixture in a free chart or a measured room.</summary>
public sealed record FixtureOptions : PlacedOptions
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

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style
    {
        get => Values.Get(ItemKeys.Style);
        init => Values = Values.Set(ItemKeys.Style, value);
    }

    /// <summary>Its width in a measured room. The default is 1 m.</summary>
    public double? Width
    {
        get => Values.Get(MeasureKeys.Width);
        init => Values = Values.Set(MeasureKeys.Width, value);
    }

    /// <summary>Its depth in a measured room. The default is 1 m.</summary>
    public double? Depth
    {
        get => Values.Get(MeasureKeys.Depth);
        init => Values = Values.Set(MeasureKeys.Depth, value);
    }

    /// <summary>Whether it is a circle, or has round ends if its width and depth differ, in a measured room.</summary>
    public bool Round
    {
        get => Values.Get(MeasureKeys.Round) ?? false;
        init => Values = Values.SetUnlessDefault(MeasureKeys.Round, value);
    }

    /// <summary>Whether it may lie under or on other things, and is in nobody's way: a rug, a sink, the caption of a section.</summary>
    public bool Flat
    {
        get => Values.Get(MeasureKeys.Flat) ?? false;
        init => Values = Values.SetUnlessDefault(MeasureKeys.Flat, value);
    }
}
