using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Resolving;

/// <summary>The entries of a list that are written out, and whether it has no others.</summary>
internal sealed record KnownList(IReadOnlyList<IOperation> Entries, bool IsComplete)
{
    public static KnownList Unknown { get; } = new([], IsComplete: false);
}
