namespace Sitdown;

/// <summary>Makes a partial type an empty room that is drawn in a string, one character a cell.</summary>
/// <param name="plan">
/// The drawing: <c>.</c> or a space is floor, <c>o</c> a single desk, <c>x</c> a blocked seat, and a rectangle of any other letter or digit
/// a table.
/// </param>
/// <example>
/// <code>
/// Lab.Chart.WithNames(["Ada", "Bo", "Cem"]).Render("lab.pdf");
///
/// [FloorPlan("""
///     AA.AA.oo
///     BB.BB.xo
///     ...TT...
///     """)]
/// [Legend('T', Fixture = "Teacher"), Labels]
/// partial class Lab;
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FloorPlanAttribute(string plan) : AnyChartAttribute
{
    /// <summary>
    /// The drawing: <c>.</c> or a space is floor, <c>o</c> a single desk, <c>x</c> a blocked seat, and a rectangle of any other letter or
    /// digit a table.
    /// </summary>
    public string Plan { get; } = plan;

    /// <summary>
    /// Whether the first line is the front, as in a plan that is drawn from the back. The chart is then drawn that way too.
    /// </summary>
    public bool FrontAtTop { get; set; }

    /// <summary>The metres from one column to the next. With <see cref="RowPitch"/>, it lets rules ask for metres.</summary>
    public double SeatPitch { get; set; }

    /// <summary>The metres from one line to the next. It comes together with <see cref="SeatPitch"/>.</summary>
    public double RowPitch { get; set; }
}
