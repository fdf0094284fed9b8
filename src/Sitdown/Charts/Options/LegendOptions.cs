using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>What a letter or digit of a floor plan stands for.</summary>
public sealed record LegendOptions
{
    /// <summary>Makes the sign a board, door or lectern with this text, which has no seats.</summary>
    public ChartText? Fixture
    {
        get => Values.Get(LegendKeys.Fixture);
        init => Values = Values.Set(LegendKeys.Fixture, value);
    }

    /// <summary>Makes its tables round.</summary>
    public bool Round
    {
        get => Values.Get(LegendKeys.Round) ?? false;
        init => Values = Values.SetUnlessDefault(LegendKeys.Round, value);
    }

    /// <summary>The number of seats at each round table. If you omit it, there is one for each cell.</summary>
    public int? Seats
    {
        get => Values.Get(ItemKeys.Seats);
        init => Values = Values.Set(ItemKeys.Seats, value);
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

    /// <summary>Any text, which is drawn on each of its tables and stands in lists, on cards and on slips.</summary>
    public ChartText? Title
    {
        get => Values.Get(ItemKeys.Title);
        init => Values = Values.Set(ItemKeys.Title, value);
    }

    internal OptionValues Values { get; init; }
}
