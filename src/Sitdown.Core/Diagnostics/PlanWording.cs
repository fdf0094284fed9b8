namespace Sitdown.Core;

/// <summary>What the planner and the analyzer both say of a rule that names what is not there.</summary>
internal static class PlanWording
{
    public const string NothingToCount = "PlanPages.Counts has nothing to count; set PrintoutOptions.CountBy to a column of the roster";

    public static string UnknownPerson(string name, string? suggestion) =>
        $"{MessageText.Quote(name)} is not on the roster; {Spelling.Offer(suggestion, "give a person's id or name")}";

    public static string UnknownSeat(string label) => $"no room has a seat {MessageText.Quote(label)}";

    /// <param name="title">The room's title, if it has one.</param>
    /// <param name="index">Its place among the rooms of the plan, from 0.</param>
    public static string NotToScale(string? title, int index)
    {
        var room = string.IsNullOrEmpty(title) ? MessageText.Text($"room {index + 1}") : $"the room {MessageText.Quote(title!)}";
        const string Advice = "give it a SeatPitch and a RowPitch, make it a measured room, or use MinDistance, which counts seats";
        return $"{room} is not to scale; {Advice}";
    }

    public static string UnknownRoom(string title, IReadOnlyList<string> titles)
    {
        var otherwise = titles.Count > 0 ? $"the titles are {Wording.Quoted(titles)}" : "give the rooms titles";
        return $"no room has the title {MessageText.Quote(title)}; {Spelling.Offer(Spelling.Nearest(title, titles), otherwise)}";
    }

    public static string UnknownTag(string tag, IReadOnlyList<string> tags)
    {
        var otherwise = tags.Count > 0 ? $"the tags are {Wording.Quoted(tags)}" : "give a table or a seat that tag";
        return $"no seat has the tag {MessageText.Quote(tag)}; {Spelling.Offer(Spelling.Nearest(tag, tags), otherwise)}";
    }
}
