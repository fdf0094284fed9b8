namespace Sitdown;

/// <summary>One seat with its label, as a survey or a database gives it, in a measured room.</summary>
/// <param name="label">The label on the seat.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ChairAttribute(string label) : AnyPlacedTableAttribute
{
    /// <summary>The label on the seat.</summary>
    public string Label { get; } = label;
}
