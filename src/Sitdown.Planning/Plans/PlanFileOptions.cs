namespace Sitdown;

/// <summary>Options for saving a <see cref="SeatingPlan"/>.</summary>
public sealed record PlanFileOptions
{
    /// <summary>The roster's columns to save. By default the file holds only ids and names.</summary>
    public IReadOnlyList<string>? Columns { get; init; }
}
