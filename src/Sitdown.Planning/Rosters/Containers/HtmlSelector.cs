using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>An element that is open.</summary>
/// <param name="Keys">What a selector can call it: its name, then such as "#list" and ".note".</param>
/// <param name="Look">How it is shown.</param>
internal sealed record HtmlElement(string[] Keys, HtmlLook Look)
{
    public string Name => Keys[0];
}

/// <summary>A selector of names, classes and ids, such as "#list tr.old > td".</summary>
internal sealed partial class HtmlSelector
{
    private readonly List<(string[] Keys, bool IsChild)> _steps = [];

    private HtmlSelector(string text)
    {
        foreach (Match step in Step().Matches(text))
        {
            var keys = Key().Matches(step.Value).Select(key => key.Value[0] is '.' or '#' ? key.Value : key.Value.ToLowerInvariant());
            _steps.Add(([.. keys], step.Value[0] == '>'));
        }
    }

    /// <summary>A key that each element which it selects has, or "*".</summary>
    public string LastKey => _steps[^1].Keys.LastOrDefault("*");

    public (int Ids, int Classes, int All) Specificity
    {
        get
        {
            var keys = _steps.SelectMany(step => step.Keys).ToList();
            return (keys.Count(key => key[0] == '#'), keys.Count(key => key[0] == '.'), keys.Count);
        }
    }

    /// <summary>The selector, or null if it asks for more, as ":hover" does.</summary>
    public static HtmlSelector? Parse(string text) => Plain().IsMatch(text) ? new HtmlSelector(text) : null;

    /// <summary>Whether it selects the last element of a path. Each comparison is counted.</summary>
    public bool Selects(List<HtmlElement> path, ref long comparisons) => Fits(_steps.Count - 1, path, path.Count - 1, ref comparisons);

    private bool Fits(int step, List<HtmlElement> path, int depth, ref long comparisons)
    {
        var (keys, isChild) = _steps[step];
        comparisons += (1L + keys.Length) * path[depth].Keys.Length;
        RosterLimits.Check(comparisons, RosterLimits.StyleComparisons, "comparisons with its style rules");
        if (!Array.TrueForAll(keys, path[depth].Keys.Contains))
        {
            return false;
        }

        var highest = isChild ? Math.Max(0, depth - 1) : 0;
        for (var above = depth - 1; step > 0 && above >= highest; above--)
        {
            if (Fits(step - 1, path, above, ref comparisons))
            {
                return true;
            }
        }

        return step == 0;
    }

    [GeneratedRegex(@"\A[\w.#*-][\w.#*>\s-]{0,300}\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"(?:>\s*)?[^\s>]+")]
    private static partial Regex Step();

    [GeneratedRegex(@"[.#]?[\w-]+")]
    private static partial Regex Key();
}
