namespace Sitdown;

/// <summary>The German name of <see cref="EmptyAttribute"/>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class LeerAttribute : Attribute
{
    /// <summary>One cell.</summary>
    public LeerAttribute()
        : this(1) { }

    /// <summary>Cells side by side.</summary>
    public LeerAttribute(int columns)
        : this(columns, 1) { }

    /// <summary>A rectangle of cells.</summary>
    public LeerAttribute(int columns, int rows)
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
