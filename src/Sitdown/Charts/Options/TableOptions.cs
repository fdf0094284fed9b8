using Sitdown.Core;
using Sitdown.Styles;

namespace Sitdown;

/// <summary>The properties of a table in a free chart. One that is null is left out.</summary>
public sealed record TableOptions
{
    /// <summary>
    /// The number of cells of an HTable or a VTable. If you omit it, there is one for each name. With no names, there is an empty seat in
    /// each.
    /// </summary>
    public int? Span
    {
        get => Values.Get(ItemKeys.Span);
        init => Values = Values.Set(ItemKeys.Span, value);
    }

    /// <summary>The width in cells of a group table or a round table. The default is 2.</summary>
    public int? Columns
    {
        get => Values.Get(ItemKeys.Columns);
        init => Values = Values.Set(ItemKeys.Columns, value);
    }

    /// <summary>The height in cells of a group table or a round table. The default is 2.</summary>
    public int? Rows
    {
        get => Values.Get(ItemKeys.Rows);
        init => Values = Values.Set(ItemKeys.Rows, value);
    }

    /// <summary>
    /// The number of seats at a round table. If you omit it, there is one for each name, or with no names one for each cell.
    /// </summary>
    public int? Seats
    {
        get => Values.Get(ItemKeys.Seats);
        init => Values = Values.Set(ItemKeys.Seats, value);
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

    /// <summary>A C# name by which <c>WithTable</c> finds the table.</summary>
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

    /// <summary>The colour of this table.</summary>
    public ChartColor? Fill
    {
        get => Values.Get(ItemKeys.Fill);
        init => Values = Values.Set(ItemKeys.Fill, value);
    }

    /// <summary>The outline of this table.</summary>
    public ChartStroke? Stroke
    {
        get => Values.Get(ItemKeys.Stroke);
        init => Values = Values.Set(ItemKeys.Stroke, value);
    }

    /// <summary>The size of the names at this table.</summary>
    public ChartLength? FontSize
    {
        get => Values.Get(ItemKeys.FontSize);
        init => Values = Values.Set(ItemKeys.FontSize, value);
    }

    internal OptionValues Values { get; init; }
}
