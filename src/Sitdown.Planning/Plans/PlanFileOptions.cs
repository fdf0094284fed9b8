namespace Sitdown;

/// <summary>Options for saving a <see cref="SeatingPlan"/>.</summary>
public sealed record PlanFileOptions
{
    /// <summary>The roster's columns to save. By default there are none, but for those that the plan was loaded with.</summary>
    public IReadOnlyList<string>? Columns { get; init; }
}
