using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The properties of a block of rows in a measured room. Lengths are in the room's unit.</summary>
public sealed record SeatBlockOptions
{
    /// <summary>From the left wall to the middle of the first row.</summary>
    public double? X
    {
        get => Values.Get(MeasureKeys.X);
        init => Values = Values.Set(MeasureKeys.X, value);
    }

    /// <summary>From the front wall to the middle of the first row.</summary>
    public double? Y
    {
        get => Values.Get(MeasureKeys.Y);
        init => Values = Values.Set(MeasureKeys.Y, value);
    }

    /// <summary>How far it is turned, in degrees clockwise. At 0, those seated face the front.</summary>
    public double? Angle
    {
        get => Values.Get(MeasureKeys.Angle);
        init => Values = Values.Set(MeasureKeys.Angle, value);
    }

    /// <summary>The number of rows. It comes together with <see cref="Seats"/>.</summary>
    public int? Rows
    {
        get => Values.Get(MeasureKeys.Rows);
        init => Values = Values.Set(MeasureKeys.Rows, value);
    }

    /// <summary>The number of seats in each row.</summary>
    public int? Seats
    {
        get => Values.Get(MeasureKeys.Seats);
        init => Values = Values.Set(MeasureKeys.Seats, value);
    }

    /// <summary>The number of seats in each row from the first, in place of <see cref="Rows"/> and <see cref="Seats"/>.</summary>
    public IReadOnlyList<int>? SeatsPerRow
    {
        get => Values.Get(MeasureKeys.SeatsPerRow);
        init => Values = Values.Set(MeasureKeys.SeatsPerRow, value);
    }

    /// <summary>From the centre of one seat to that of the next. The default is 0.55 m.</summary>
    public double? Spacing
    {
        get => Values.Get(MeasureKeys.Spacing);
        init => Values = Values.Set(MeasureKeys.Spacing, value);
    }

    /// <summary>From one row to the next. The default is 0.9 m.</summary>
    public double? RowSpacing
    {
        get => Values.Get(MeasureKeys.RowSpacing);
        init => Values = Values.Set(MeasureKeys.RowSpacing, value);
    }

    /// <summary>Bends the rows round a centre that lies this far in front of the first.</summary>
    public double? Radius
    {
        get => Values.Get(MeasureKeys.Radius);
        init => Values = Values.Set(MeasureKeys.Radius, value);
    }

    /// <summary>Labels and ranges of seats that are left out, while the others keep their numbers: <c>"A1-A3 F12"</c>.</summary>
    public string? Omit
    {
        get => Values.Get(MeasureKeys.Omit);
        init => Values = Values.Set(MeasureKeys.Omit, value);
    }

    /// <summary>Text that each of its labels starts with.</summary>
    public string? Prefix
    {
        get => Values.Get(MeasureKeys.Prefix);
        init => Values = Values.Set(MeasureKeys.Prefix, value);
    }

    /// <summary>The label of each of its seats: the first row first, and each row from the left.</summary>
    public string? Labels
    {
        get => Values.Get(MeasureKeys.Labels);
        init => Values = Values.Set(MeasureKeys.Labels, value);
    }

    /// <summary>Any text, which is drawn on the table and stands in lists, on cards and on slips.</summary>
    public ChartText? Title
    {
        get => Values.Get(ItemKeys.Title);
        init => Values = Values.Set(ItemKeys.Title, value);
    }

    /// <summary>A C# name by which <c>WithTable</c> finds its seats.</summary>
    public string? Id
    {
        get => Values.Get(ItemKeys.Id);
        init => Values = Values.Set(ItemKeys.Id, value);
    }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style
    {
        get => Values.Get(ItemKeys.Style);
        init => Values = Values.Set(ItemKeys.Style, value);
    }

    /// <summary>Words that describe its seats, for seating rules: <c>"wheelchair"</c>.</summary>
    public IReadOnlyList<string>? Tags
    {
        get => Values.Get(ItemKeys.Tags);
        init => Values = Values.Set(ItemKeys.Tags, value);
    }

    /// <summary>Its colour.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(ItemKeys.Fill);
        init => Values = Values.Set(ItemKeys.Fill, value);
    }

    /// <summary>Its outline.</summary>
    public ChartStroke? Stroke
    {
        get => Values.Get(ItemKeys.Stroke);
        init => Values = Values.Set(ItemKeys.Stroke, value);
    }

    /// <summary>The largest size of its names.</summary>
    public ChartLength? FontSize
    {
        get => Values.Get(ItemKeys.FontSize);
        init => Values = Values.Set(ItemKeys.FontSize, value);
    }

    internal OptionValues Values { get; init; }
}
