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

    /// <summary>A smaller, quieter line under the name: <c>"shiv-AWN"</c>. Blank text removes it.</summary>
    public string? Note
    {
        get => Values.Get(SeatKeys.Note);
        init => Values = Values.Set(SeatKeys.Note, value);
    }

    /// <summary>Short marks under the name, each in a pill: <c>"EAL"</c>. An empty list removes them, and blank ones are passed over.</summary>
    public IReadOnlyList<string>? Badges
    {
        get => Values.Get(SeatKeys.Badges);
        init => Values = Values.Set(SeatKeys.Badges, value);
    }

    /// <summary>A portrait, which is cropped to fill its place in the seat.</summary>
    public ChartImage? Photo
    {
        get => Values.Get(SeatKeys.Photo);
        init => Values = Values.Set(SeatKeys.Photo, value);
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
