namespace Sitdown.Search;

/// <summary>What the options ask of a plan, as far as rules and wishes allow.</summary>
internal sealed record SeatingGoals(bool UsesFewestRooms, PlanPacking Packing, PlanSequence Sequence)
{
    /// <summary>If each room is to take a range of names: everyone in that order, in groups that share a family name.</summary>
    public int[][]? ByName { get; init; }

    /// <summary>Whether it matters which seats of a room are used.</summary>
    public bool ChoosesSeats => Packing != PlanPacking.Random || Sequence != PlanSequence.None;
}
