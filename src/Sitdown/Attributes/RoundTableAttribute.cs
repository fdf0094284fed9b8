namespace Sitdown;

/// <summary>A round table, with its seats clockwise from the top.</summary>
/// <param name="names">The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class RoundTableAttribute(params string[] names) : AnyPlacedTableAttribute
{
    /// <summary>The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</summary>
    public string[] Names { get; } = names;

    /// <summary>Its width in cells. The default is 2.</summary>
    public int Columns { get; set; }

    /// <summary>Its height in cells. The default is 2.</summary>
    public int Rows { get; set; }

    /// <summary>The number of seats at a round table. Left out, there is one for each name, or with no names one for each cell.</summary>
    public int Seats { get; set; }

    /// <summary>The diameter of a round table in a measured room. By default each seat has 0.6 m of the rim.</summary>
    public double Diameter { get; set; }

    /// <summary>How many copies stand side by side. It comes together with <see cref="StepX"/>.</summary>
    public int RepeatX { get; set; }

    /// <summary>From the centre of one copy to that of the next, towards the right wall.</summary>
    public double StepX { get; set; }

    /// <summary>How many copies stand one behind the other. It comes together with <see cref="StepY"/>.</summary>
    public int RepeatY { get; set; }

    /// <summary>From the centre of one copy to that of the next, towards the back wall.</summary>
    public double StepY { get; set; }

    /// <summary>The label of each of its seats, in the order of its places: <c>"1 3 5 142A"</c>.</summary>
    public string? Labels { get; set; }
}
