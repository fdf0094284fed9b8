using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>An element that is open.</summary>
internal sealed class HtmlElement
{
    private int _children;

    public HtmlElement(HtmlTagToken tag, HtmlElement? parent)
    {
        Tag = tag;
        Look = parent?.Look ?? HtmlLook.Plain;
        OpenRule = parent?.OpenRule;
        Position = parent is null ? 1 : ++parent._children;
    }

    public HtmlTagToken Tag { get; }

    public string Name => Tag.Name;

    /// <summary>Its place among its parent's elements, from 1.</summary>
    public int Position { get; }

    public HtmlLook Look { get; set; }

    /// <summary>A selector that cannot be followed, and on which its look depends.</summary>
    public string? OpenRule { get; set; }

    /// <summary>What a selector can call it: its name, and such as "#list" and ".note".</summary>
    public string[] Keys =>
        field ??= [Name, "*", "#" + Tag.GetAttribute("id"), .. WordsOf(Tag.GetAttribute("class")).Select(name => "." + name)];

    public static string[] WordsOf(string value) => value.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    public string? Attribute(string name) => Tag.Attributes.Any(attribute => attribute.Name == name) ? Tag.GetAttribute(name) : null;
}

/// <summary>
/// A selector such as "#list tr[data-old] > td:not(.name)". AngleSharp's own need a whole document, and their time has no bound.
/// </summary>
internal sealed partial class HtmlSelector
{
    private readonly List<(List<Func<HtmlElement, bool>> Tests, bool IsChild)> _steps = [([], false)];

    private HtmlSelector(string text, IEnumerable<Match> parts)
    {
        Text = text;
        foreach (var part in parts)
        {
            if (part.Groups["test"] is { Success: true, Value: var test })
            {
                Add(test, isDenied: part.Groups["not"].Success);
                continue;
            }

            // Elements are forgotten once they end, so nothing is known of an earlier sibling.
            if (part.Value.Trim() is "+" or "~")
            {
                _steps[^1] = ([], _steps[^1].IsChild);
                IsSure = false;
            }
            else
            {
                _steps.Add(([], part.Value.Trim() == ">"));
            }

            LastKey = "*";
        }
    }

    public string Text { get; }

    /// <summary>A key that each element which it selects has.</summary>
    public string LastKey { get; private set; } = "*";

    /// <summary>If not, it asks for more than is known, as ":last-child" does, and selects every element that it may mean.</summary>
    public bool IsSure { get; private set; } = true;

    public (int Ids, int Classes, int All) Specificity { get; private set; }

    public List<string> Attributes { get; } = [];

    /// <summary>The selector, or null if it is malformed, or is for a state such as ":hover" or a part such as "::before".</summary>
    public static HtmlSelector? Parse(string text)
    {
        var parts = text.Length > RosterLimits.NameLength ? [] : Part().Matches(text).ToList();
        var isWhole = parts.Count > 0 && parts.Sum(part => part.Length) == text.Length;
        return isWhole && !parts.Exists(part => NotAtRest().IsMatch(part.Value)) ? new HtmlSelector(text, parts) : null;
    }

    /// <summary>Whether it selects the last element of a path. Each comparison is counted.</summary>
    public bool Selects(List<HtmlElement> path, ref long comparisons) => Fits(_steps.Count - 1, path, path.Count - 1, ref comparisons);

    private static bool Compares(string? value, string sign, string wanted) =>
        value is not null
        && sign switch
        {
            "=" => value == wanted,
            "~=" => HtmlElement.WordsOf(value).Contains(wanted),
            "|=" => value.Split('-')[0] == wanted,
            "^=" => value.StartsWith(wanted, StringComparison.Ordinal),
            "$=" => value.EndsWith(wanted, StringComparison.Ordinal),
            _ => value.Contains(wanted, StringComparison.Ordinal),
        };

    private void Add(string text, bool isDenied)
    {
        var (ids, classes, all) = Specificity;
        Specificity = (ids + (text[0] == '#' ? 1 : 0), classes + (text[0] is '.' or '[' or ':' ? 1 : 0), all + (text == "*" ? 0 : 1));
        if (TestOf(text, isDenied) is { } test)
        {
            _steps[^1].Tests.Add(element => test(element) != isDenied);
        }
        else
        {
            IsSure = false;
        }
    }

    private Func<HtmlElement, bool>? TestOf(string text, bool isDenied)
    {
        if (AttributeTest().Match(text) is { Success: true, Groups: var groups })
        {
            var (name, sign, wanted) = (groups["name"].Value.ToLowerInvariant(), groups["sign"].Value, groups["value"].Value);
            Attributes.Add(name);
            return element => Compares(element.Attribute(name), sign, wanted);
        }

        if (text[0] is not (':' or '['))
        {
            var key = text[0] is '.' or '#' ? text : text.ToLowerInvariant();
            LastKey = isDenied ? LastKey : key;
            return element => element.Keys.Contains(key);
        }

        return text switch
        {
            ":first-child" => element => element.Position == 1,
            _ when NthChild().IsMatch(text) => element => text == MessageText.Text($":nth-child({element.Position})"),
            _ when NotAtRest().IsMatch(text) => _ => false,
            _ => null,
        };
    }

    private bool Fits(int step, List<HtmlElement> path, int depth, ref long comparisons)
    {
        var (tests, isChild) = _steps[step];
        comparisons += (1L + tests.Count) * path[depth].Keys.Length;
        RosterLimits.Check(comparisons, RosterLimits.StyleComparisons, "comparisons with its style rules");
        if (!tests.TrueForAll(test => test(path[depth])))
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

    // One test, perhaps in ":not()", or what stands between two steps.
    [GeneratedRegex(@"(?<not>:not\()?(?<test>[.#]?[\w-]+|\*|\[[^\]]*\]|::?[\w-]+(?:\((?:[^()]|\([^()]*\))*\))?)(?(not)\))|\s*[>+~]\s*|\s+")]
    private static partial Regex Part();

    [GeneratedRegex("""^\[\s*(?<name>[\w-]+)\s*(?:(?<sign>[~|^$*]?=)\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>[\w-]+))\s*)?\]$""")]
    private static partial Regex AttributeTest();

    [GeneratedRegex(@"^:nth-child\(\d+\)$")]
    private static partial Regex NthChild();

    // An empty element has no text to hide.
    [GeneratedRegex("^:(?::|-|hover|focus|active|target|visited|empty|before|after|first-l)")]
    private static partial Regex NotAtRest();
}
