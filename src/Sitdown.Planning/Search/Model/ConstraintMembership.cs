namespace Sitdown.Search;

/// <summary>A person's part in a constraint.</summary>
/// <param name="Constraint">The constraint.</param>
/// <param name="Index">Its index in the problem.</param>
/// <param name="Member">The person's index in the constraint.</param>
internal readonly record struct ConstraintMembership(Constraint Constraint, int Index, int Member);
