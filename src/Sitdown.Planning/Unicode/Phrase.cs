using Sitdown.Core;

namespace Sitdown.Unicode;

/// <summary>Lists inside messages.</summary>
internal static class Phrase
{
    private const int MostListed = 12;

    /// <summary>"a", "a and b", "a, b and c"; a long list ends in "and 7 more".</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count > MostListed)
        {
            all = [.. all.Take(MostListed - 1), MessageText.Text($"{all.Count - MostListed + 1} more")];
        }

        return all.Count == 0 ? "" : Wording.List(all, "and");
    }

    public static string Quoted(IEnumerable<string> items) => List(items.Select(MessageText.Quote));

    public static string People(int count) => count == 1 ? "1 person" : MessageText.Text($"{count} people");
}
