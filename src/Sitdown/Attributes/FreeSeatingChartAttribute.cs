namespace Sitdown;

/// <summary>Makes a partial type a chart whose items flow through a grid in reading order.</summary>
/// <example>
/// <code>
/// [FreeSeatingChart(Columns = 5)]
/// [HTable("Sophie", "Tan"), Empty, RoundTable("Ida", "Jo", "Kai")]
/// [Fixture("Board", Columns = 3, Column = 2, Row = 4)]
/// partial class Seminar;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FreeSeatingChartAttribute : AnyChartAttribute
{
    /// <summary>The number of columns. The default is 6.</summary>
    public int Columns { get; set; }

    /// <summary>A limit on the rows. Left out, there are 4, or as many as the items need.</summary>
    public int Rows { get; set; }
}
