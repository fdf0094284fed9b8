using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The size, position and style of a fixture in a free chart or a measured room.</summary>
public sealed record FixtureOptions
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

    /// <summary>From the left wall to its centre, in a measured room.</summary>
    public double? X
    {
        get => Values.Get(MeasureKeys.X);
        init => Values = Values.Set(MeasureKeys.X, value);
    }

    /// <summary>From the front wall to its centre, in a measured room.</summary>
    public double? Y
    {
        get => Values.Get(MeasureKeys.Y);
        init => Values = Values.Set(MeasureKeys.Y, value);
    }

    /// <summary>How far it is turned, in degrees clockwise.</summary>
    public double? Angle
    {
        get => Values.Get(MeasureKeys.Angle);
        init => Values = Values.Set(MeasureKeys.Angle, value);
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

    internal OptionValues Values { get; init; }
}
