using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The properties of a desk in a measured room. Lengths are in the room's unit.</summary>
public sealed record DeskOptions
{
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

    /// <summary>How far it is turned, in degrees clockwise. At 0, those seated face the front.</summary>
    public double? Angle
    {
        get => Values.Get(MeasureKeys.Angle);
        init => Values = Values.Set(MeasureKeys.Angle, value);
    }

    /// <summary>The number of seats. If you omit it, there is one for each name, or else one.</summary>
    public int? Seats
    {
        get => Values.Get(ItemKeys.Seats);
        init => Values = Values.Set(ItemKeys.Seats, value);
    }

    /// <summary>Its width. By default each seat along one side has 0.65 m.</summary>
    public double? Width
    {
        get => Values.Get(MeasureKeys.Width);
        init => Values = Values.Set(MeasureKeys.Width, value);
    }

    /// <summary>Its depth. The default is 0.5 m.</summary>
    public double? Depth
    {
        get => Values.Get(MeasureKeys.Depth);
        init => Values = Values.Set(MeasureKeys.Depth, value);
    }

    /// <summary>
    /// The sides that have chairs, before it is turned. The default is <see cref="RoomSide.Back"/>, so that they face the front.
    /// </summary>
    public RoomSide? Chairs
    {
        get => Values.Get<RoomSide>(MeasureKeys.Chairs);
        init => Values = Values.Set(MeasureKeys.Chairs, value);
    }

    /// <summary>How many copies stand side by side. It comes together with <see cref="StepX"/>.</summary>
    public int? RepeatX
    {
        get => Values.Get(MeasureKeys.RepeatX);
        init => Values = Values.Set(MeasureKeys.RepeatX, value);
    }

    /// <summary>From the centre of one copy to that of the next, towards the right wall.</summary>
    public double? StepX
    {
        get => Values.Get(MeasureKeys.StepX);
        init => Values = Values.Set(MeasureKeys.StepX, value);
    }

    /// <summary>How many copies stand one behind the other. It comes together with <see cref="StepY"/>.</summary>
    public int? RepeatY
    {
        get => Values.Get(MeasureKeys.RepeatY);
        init => Values = Values.Set(MeasureKeys.RepeatY, value);
    }

    /// <summary>From the centre of one copy to that of the next, towards the back wall.</summary>
    public double? StepY
    {
        get => Values.Get(MeasureKeys.StepY);
        init => Values = Values.Set(MeasureKeys.StepY, value);
    }

    /// <summary>The label of each of its seats, in the order of its places: <c>"1 3 5 142A"</c>.</summary>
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
