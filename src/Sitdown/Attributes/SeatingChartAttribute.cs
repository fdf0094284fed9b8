namespace Sitdown;

/// <summary>Makes a partial type a chart with one table in each cell, declared by <see cref="RowAttribute"/>.</summary>
/// <example>
/// <code>
/// Maths.Render("maths.pdf");
///
/// [SeatingChart(Title = "Maths")]
/// [Row("Tom, Katja", "Maja, Peter")]
/// [Row("", "*Teacher*")]
/// partial class Maths;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SeatingChartAttribute : AnyChartAttribute
{
    /// <summary>The number of columns. Left out, it is that of the longest row.</summary>
    public int Columns { get; set; }

    /// <summary>The number of rows. Left out, it is the number of rows declared.</summary>
    public int Rows { get; set; }

    /// <summary>The rows, counted from 1, whose tables stack their names.</summary>
    public int[]? VerticalRows { get; set; }

    /// <summary>The columns, counted from 1, whose tables stack their names.</summary>
    public int[]? VerticalColumns { get; set; }
}
