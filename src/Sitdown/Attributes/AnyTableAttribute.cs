namespace Sitdown;

/// <summary>The properties of every kind of table. A property counts only when it is written.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public abstract class AnyTableAttribute : Attribute
{
    private protected AnyTableAttribute() { }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int Column { get; set; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int Row { get; set; }

    /// <summary>A C# name by which <c>WithTable</c> finds the table.</summary>
    public string? Id { get; set; }

    /// <summary>The name of a text style, a block style, or both.</summary>
    public string? Style { get; set; }

    /// <summary>Words that describe its seats, for seating rules: <c>"wheelchair"</c>.</summary>
    public string[]? Tags { get; set; }

    /// <summary>The colour of this table.</summary>
    public string? Fill { get; set; }

    /// <summary>The outline of this table.</summary>
    public string? Stroke { get; set; }

    /// <summary>The size of the names at this table.</summary>
    public string? FontSize { get; set; }

    /// <summary>Any text, which is drawn on the table and stands in lists, on cards and on slips.</summary>
    public string? Title { get; set; }
}
