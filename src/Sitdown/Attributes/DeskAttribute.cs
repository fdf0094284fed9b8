namespace Sitdown;

/// <summary>A rectangular table and its chairs, in a measured room.</summary>
/// <param name="names">The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class DeskAttribute(params string[] names) : AnyPlacedTableAttribute
{
    /// <summary>The names, where <c>""</c> is an empty seat. <c>*bold*</c> and <c>_italic_</c> may wrap a whole name.</summary>
    public string[] Names { get; } = names;

    /// <summary>The number of seats. If you omit it, there is one for each name, or else one.</summary>
    public int Seats { get; set; }

    /// <summary>Its width. By default each seat along one side has 0.65 m.</summary>
    public double Width { get; set; }

    /// <summary>Its depth. The default is 0.5 m.</summary>
    public double Depth { get; set; }

    /// <summary>
    /// The sides that have chairs, before it is turned. The default is <see cref="RoomSide.Back"/>, so that they face the front.
    /// </summary>
    public RoomSide Chairs { get; set; }

    /// <summary>
    /// The number of chairs at its back, right, front and left, in place of <see cref="Seats"/> and <see cref="Chairs"/>.
    /// </summary>
    public int[]? ChairsPerSide { get; set; }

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
