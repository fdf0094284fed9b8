namespace Sitdown.Rules;

/// <summary>A rule for one roster and its rooms.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Requirement">What it asks.</param>
/// <param name="Named">The people whom it names, in its own order.</param>
internal sealed record BoundRule(SeatingRule Rule, Requirement Requirement, int[] Named)
{
    public string Describe(Roster roster) => Rule.Describe(Named.Select(person => roster.People[person].Name));
}
