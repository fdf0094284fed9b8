namespace Sitdown;

/// <summary>One seat with its label, as a survey or a database gives it, in a measured room.</summary>
/// <param name="label">The label on the seat.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ChairAttribute(string label) : AnyTableAttribute
{
    /// <summary>The label on the seat.</summary>
    public string Label { get; } = label;

    /// <summary>From the left wall to its centre, in a measured room.</summary>
    public double X { get; set; }

    /// <summary>From the front wall to its centre, in a measured room.</summary>
    public double Y { get; set; }

    /// <summary>How far it is turned, in degrees clockwise. At 0, those seated face the front.</summary>
    public double Angle { get; set; }
}
