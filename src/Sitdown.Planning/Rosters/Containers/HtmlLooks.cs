using System.Text.RegularExpressions;
using AngleSharp.Html.Parser.Tokens;

namespace Sitdown.Rosters;

/// <summary>How a browser shows an element and all that is in it.</summary>
[Flags]
internal enum HtmlLook
{
    Plain = 0,

    /// <summary>It is no part of the page, as a template or a reading aid is.</summary>
    Absent = 1,
    Hidden = 2,
    Struck = 4,

    /// <summary>A button or a menu, whose text counts only in a cell that has no other.</summary>
    Control = 8,
}

/// <summary>Finds an element's look from its name, its attributes and the page's own style sheets.</summary>
internal sealed partial class HtmlLooks
{
    private readonly ILookup<string, Rule> _rules;
    private long _comparisons;

    public HtmlLooks(string page)
    {
        var blocks = StyleSheet().Matches(page).SelectMany(sheet => Ignored().Replace(sheet.Groups[1].Value, "").Split('}'));
        _rules = blocks.SelectMany(RulesIn).ToLookup(rule => rule.Selector.LastKey, StringComparer.Ordinal);
    }

    public static string[] KeysOf(HtmlTagToken tag)
    {
        var classes = tag.GetAttribute("class").Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var id = tag.GetAttribute("id");
        return classes.Length + id.Length == 0 ? [tag.Name] : [tag.Name, "#" + id, .. classes.Select(name => "." + name)];
    }

    /// <param name="tag">The element's start tag.</param>
    /// <param name="path">The open elements, of which it is the last.</param>
    public HtmlLook Of(HtmlTagToken tag, List<HtmlElement> path)
    {
        var candidates = path[^1].Keys.Append("*").SelectMany(key => _rules[key]);
        var rules = _rules.Count == 0 ? [] : candidates.Where(rule => rule.Selector.Selects(path, ref _comparisons)).ToList();
        var own = StyleOf(tag.GetAttribute("style"));
        var strongest = rules.Where(rule => rule.Style.IsDisplayed is not null).MaxBy(rule => (rule.Style.IsImportant, rule.Rank))?.Style;
        var isDisplayed = strongest?.IsImportant == true ? strongest.IsDisplayed : own.IsDisplayed ?? strongest?.IsDisplayed;
        isDisplayed ??= !tag.Attributes.Any(attribute => attribute.Name == "hidden");

        var look = rules.Aggregate(OfName(tag) | own.Look, (all, rule) => all | rule.Style.Look);
        return isDisplayed.Value ? look : look | HtmlLook.Hidden;
    }

    private static IEnumerable<Rule> RulesIn(string block, int order)
    {
        if (block.Split('{') is not [var selectors, var text] || StyleOf(text) is not { IsEmpty: false } style)
        {
            return [];
        }

        var parsed = selectors.Split(',', StringSplitOptions.TrimEntries).Select(HtmlSelector.Parse).OfType<HtmlSelector>();
        return parsed.Select(selector => new Rule(selector, style, (selector.Specificity, order)));
    }

    private static HtmlLook OfName(HtmlTagToken tag) =>
        tag.Name switch
        {
            "template" or "noscript" or "datalist" or "rt" or "rp" or "svg" => HtmlLook.Absent,
            "option" when !tag.Attributes.Any(attribute => attribute.Name == "selected") => HtmlLook.Absent,
            "s" or "strike" or "del" => HtmlLook.Struck,
            "button" or "select" or "input" => HtmlLook.Control,
            _ => HtmlLook.Plain,
        };

    private static Style StyleOf(string text)
    {
        var struck = text.Contains("line-through", StringComparison.OrdinalIgnoreCase) ? HtmlLook.Struck : HtmlLook.Plain;
        var look = Hiding().IsMatch(text) ? struck | HtmlLook.Hidden : struck;
        var display = Display().Match(text);
        return new Style(look, display.Success ? !display.Groups["none"].Success : null, display.Groups["important"].Success);
    }

    [GeneratedRegex(@"<style[^<>]*>\s*(?:<!--)?([^<]*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StyleSheet();

    // Comments, and the rules for printers and small screens.
    [GeneratedRegex(@"(?s)/\*.*?(?:\*/|$)|@media.*?(?:\}\s*\}|$)")]
    private static partial Regex Ignored();

    [GeneratedRegex(
        @"visibility\s*:\s*(?:hidden|collapse)|clip\s*:\s*rect\([01]|(?:font-size|opacity)\s*:\s*0(?![.\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Hiding();

    [GeneratedRegex(
        @"(?<![\w-])display\s*:\s*(?:(?<none>none)|[\w-]+)(?<important>\s*!important)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Display();

    /// <summary>Only "display" is weighed against other rules, since pages hide with it and then show again.</summary>
    private sealed record Style(HtmlLook Look, bool? IsDisplayed, bool IsImportant)
    {
        public bool IsEmpty => Look == HtmlLook.Plain && IsDisplayed is null;
    }

    private sealed record Rule(HtmlSelector Selector, Style Style, ((int, int, int) Specificity, int Order) Rank);
}
