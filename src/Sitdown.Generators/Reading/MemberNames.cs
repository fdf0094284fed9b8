namespace Sitdown.Generators.Reading;

/// <summary>All the members that a chart can gain. A new one could collide with a user's own, so a chart must ask for it.</summary>
internal static class MemberNames
{
    public const string Chart = "Chart";
    public const string Render = "Render";
    public const string Tables = "Tables";
    public const string Seats = "Seats";
    public const string Tags = "Tags";
}
