namespace Sitdown.Plans;

/// <summary>The keys that a rule has in a plan file, beside its arguments.</summary>
internal static class RuleFormat
{
    public const string Name = "rule";
    public const string People = "people";
    public const string Weight = "weight";
    public const string Each = "each";
    public const string Cost = "cost";
    public const string History = "history";

    public const int MostPlans = 10_000;

    /// <summary>A longer history would crowd the people out of the file's limit, so the plan then needs the rule itself.</summary>
    public const int LongestHistory = 200_000;
}
