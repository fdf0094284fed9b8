namespace Sitdown;

/// <summary>A wish that a plan does not keep; or a rule, in a plan that was edited or is checked.</summary>
public sealed class BrokenWish
{
    internal BrokenWish(SeatingRule? rule, string description, double cost, IReadOnlyList<RosterEntry> people)
    {
        Rule = rule;
        Description = description;
        Cost = cost;
        People = people;
    }

    /// <summary>The wish; or null if it comes from a plan file of version 1 or 2, which holds no rules.</summary>
    public SeatingRule? Rule { get; }

    /// <summary>The wish and who breaks it, in words.</summary>
    public string Description { get; }

    /// <summary>What it adds to the cost: its weight, once or for each breach. For a rule that is no wish, it is 0.</summary>
    public double Cost { get; }

    /// <summary>The people whose seats break it.</summary>
    public IReadOnlyList<RosterEntry> People { get; }

    /// <summary>The description.</summary>
    public override string ToString() => Description;

    internal BrokenWish With(SeatingRule? rule, IReadOnlyList<RosterEntry> people) => new(rule, Description, Cost, people);
}
