using Sitdown.Core;

namespace Sitdown;

/// <summary>The properties of everything with seats. One that is null is left out.</summary>
public abstract record PlacedTableOptions : PlacedOptions
{
    private protected PlacedTableOptions() { }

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
}
