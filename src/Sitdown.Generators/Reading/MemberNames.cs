namespace Sitdown.Generators.Reading;

/// <summary>All the members that a chart gains. There must never be more, or they could collide with a user's own.</summary>
internal static class MemberNames
{
    public const string Chart = "Chart";
    public const string Render = "Render";
    public const string Tables = "Tables";
}
