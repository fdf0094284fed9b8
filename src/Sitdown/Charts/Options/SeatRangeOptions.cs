using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>What is said about several seats at once.</summary>
public sealed record SeatRangeOptions
{
    /// <summary>Whether they are crossed out and never filled.</summary>
    public bool? Blocked
    {
        get => Values.Get(SeatKeys.Blocked);
        init => Values = Values.Set(SeatKeys.Blocked, value);
    }

    /// <summary>Words that describe the seats, beside any that they have, for seating rules: <c>"left"</c>.</summary>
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

    /// <summary>The colour of these seats.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(ItemKeys.Fill);
        init => Values = Values.Set(ItemKeys.Fill, value);
    }

    internal OptionValues Values { get; init; }
}
