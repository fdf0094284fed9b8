using Sitdown.Core;

namespace Sitdown;

/// <summary>The properties of a table in a free chart, or of a round table in a measured room. One that is null is left out.</summary>
public sealed record TableOptions : RepeatedTableOptions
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

    /// <summary>The diameter of a round table in a measured room. By default each seat has 0.6 m of the rim.</summary>
    public double? Diameter
    {
        get => Values.Get(MeasureKeys.Diameter);
        init => Values = Values.Set(MeasureKeys.Diameter, value);
    }

    /// <summary>The label of each of its seats, in the order of its places: <c>"1 3 5 142A"</c>.</summary>
    public string? Labels
    {
        get => Values.Get(MeasureKeys.Labels);
        init => Values = Values.Set(MeasureKeys.Labels, value);
    }
}
