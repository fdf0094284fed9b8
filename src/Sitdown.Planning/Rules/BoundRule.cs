using Sitdown.Search;

namespace Sitdown.Rules;

/// <summary>A rule for one roster and its rooms.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Requirement">What it asks.</param>
/// <param name="Named">The people whom it names, in its own order.</param>
internal sealed record BoundRule(SeatingRule Rule, Requirement Requirement, int[] Named)
{
    /// <summary>For a wish that is a cost, what a plan file says that it costs. That counts for as long as it cannot be checked.</summary>
    public double SavedCost { get; init; }

    public IEnumerable<Constraint> ToConstraints(SeatSet seats)
    {
        var wish = Rule.Weight is { } weight ? new Wish(weight, Rule.CostsEach) : null;
        return Requirement
            .ToConstraints(seats, wish)
            .Where(constraint => constraint.People.Length > 0 && !(constraint.IsCost && constraint.Weight == 0));
    }

    public string Describe(Roster roster) => Rule.Describe(Named.Select(person => roster.People[person].Name));
}
