using Sitdown.Styles;

namespace Sitdown;

/// <summary>The properties of a table in a free chart. One that is null is left out.</summary>
public sealed record TableOptions
{
    /// <summary>The number of cells of an HTable or a VTable. Left out, there is one for each name. With no names, there is an empty seat in each.</summary>
    public int? Span { get; init; }

    /// <summary>The width in cells of a group table or a round table. The default is 2.</summary>
    public int? Columns { get; init; }

    /// <summary>The height in cells of a group table or a round table. The default is 2.</summary>
    public int? Rows { get; init; }

    /// <summary>The number of seats at a round table. Left out, there is one for each name, or with no names one for each cell.</summary>
    public int? Seats { get; init; }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int? Column { get; init; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int? Row { get; init; }

    /// <summary>A C# name by which <c>WithTable</c> finds the table.</summary>
    public string? Id { get; init; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; init; }

    /// <summary>Words that describe its seats, for seating rules: <c>"wheelchair"</c>.</summary>
    public IReadOnlyList<string>? Tags { get; init; }

    /// <summary>The colour of this table.</summary>
    public ChartColor? Fill { get; init; }

    /// <summary>The outline of this table.</summary>
    public ChartStroke? Stroke { get; init; }

    /// <summary>The size of the names at this table.</summary>
    public ChartLength? FontSize { get; init; }

    internal ElementBuilder AddTo(ElementBuilder element) =>
        element
            .Add(nameof(Span), Span)
            .Add(nameof(Columns), Columns)
            .Add(nameof(Rows), Rows)
            .Add(nameof(Seats), Seats)
            .Add(nameof(Column), Column)
            .Add(nameof(Row), Row)
            .Add(nameof(Id), Id)
            .Add(nameof(Style), Style)
            .Add(nameof(Tags), Tags)
            .Add(nameof(Fill), Fill)
            .Add(nameof(Stroke), Stroke)
            .Add(nameof(FontSize), FontSize);
}
