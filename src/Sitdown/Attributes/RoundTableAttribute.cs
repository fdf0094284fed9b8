namespace Sitdown;

/// <summary>A round table, with its seats clockwise from the top.</summary>
/// <param name="names">The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class RoundTableAttribute(params string[] names) : AnyTableAttribute
{
    /// <summary>The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</summary>
    public string[] Names { get; } = names;

    /// <summary>Its width in cells. The default is 2.</summary>
    public int Columns { get; set; }

    /// <summary>Its height in cells. The default is 2.</summary>
    public int Rows { get; set; }

    /// <summary>The number of seats at a round table. Left out, there is one for each name, or with no names one for each cell.</summary>
    public int Seats { get; set; }
}
