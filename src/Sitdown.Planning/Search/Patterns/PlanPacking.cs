namespace Sitdown;

/// <summary>Which seats of a room are used when some are to spare.</summary>
public enum PlanPacking
{
    /// <summary>Any seats; or with a <see cref="PlanSequence"/>, the first ones along it.</summary>
    Random,

    /// <summary>The rows fill from the front, so that the spare seats stay at the back.</summary>
    Front,

    /// <summary>The spare seats lie evenly between the people.</summary>
    Spread,
}
