namespace Sitdown;

/// <summary>Floor in a free chart.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class EmptyAttribute : Attribute
{
    /// <summary>One cell.</summary>
    public EmptyAttribute()
        : this(1) { }

    /// <summary>Cells side by side.</summary>
    public EmptyAttribute(int columns)
        : this(columns, 1) { }

    /// <summary>A rectangle of cells.</summary>
    public EmptyAttribute(int columns, int rows)
    {
        Columns = columns;
        Rows = rows;
    }

    /// <summary>Its width in cells.</summary>
    public int Columns { get; }

    /// <summary>Its height in cells.</summary>
    public int Rows { get; }

    /// <summary>The first column, from 1. With <see cref="Row"/>, it pins the item, and the others flow round it.</summary>
    public int Column { get; set; }

    /// <summary>The first row, from 1. It comes together with <see cref="Column"/>.</summary>
    public int Row { get; set; }
}
