namespace Sitdown;

/// <summary>A rule made with <see cref="SeatingRule.Prefer"/> that a plan does not keep.</summary>
public sealed class BrokenWish
{
    internal BrokenWish(SeatingRule? rule, string description, double cost, IReadOnlyList<RosterEntry> people)
    {
        Rule = rule;
        Description = description;
        Cost = cost;
        People = people;
    }

    /// <summary>The wish; or null in a plan that was loaded, since rules are not saved.</summary>
    public SeatingRule? Rule { get; }

    /// <summary>The wish and who breaks it, in words.</summary>
    public string Description { get; }

    /// <summary>Its weight.</summary>
    public double Cost { get; }

    /// <summary>The people whose seats break it.</summary>
    public IReadOnlyList<RosterEntry> People { get; }

    /// <summary>The description.</summary>
    public override string ToString() => Description;
}
