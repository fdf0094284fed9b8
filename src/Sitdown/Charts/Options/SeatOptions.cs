using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>What is said about one seat.</summary>
public sealed record SeatOptions
{
    /// <summary>Who sits there.</summary>
    public ChartText? Name
    {
        get => Values.Get(SeatKeys.Name);
        init => Values = Values.Set(SeatKeys.Name, value);
    }

    /// <summary>Whether it is crossed out and never filled.</summary>
    public bool? Blocked
    {
        get => Values.Get(SeatKeys.Blocked);
        init => Values = Values.Set(SeatKeys.Blocked, value);
    }

    /// <summary>Words that describe the seat beyond those of its table, for seating rules: <c>"wheelchair"</c>.</summary>
    public IReadOnlyList<string>? Tags
    {
        get => Values.Get(SeatKeys.Tags);
        init => Values = Values.Set(SeatKeys.Tags, value);
    }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style
    {
        get => Values.Get(ItemKeys.Style);
        init => Values = Values.Set(ItemKeys.Style, value);
    }

    /// <summary>The colour of this seat.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(ItemKeys.Fill);
        init => Values = Values.Set(ItemKeys.Fill, value);
    }

    internal OptionValues Values { get; init; }
}
