using System.Text.RegularExpressions;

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
        var rules = blocks.SelectMany(RulesIn).ToList();
        _rules = rules.ToLookup(rule => rule.Selector.LastKey, StringComparer.Ordinal);
        Attributes = [.. rules.SelectMany(rule => rule.Selector.Attributes)];
    }

    /// <summary>The attributes that the rules ask about.</summary>
    public HashSet<string> Attributes { get; }

    /// <summary>Adds to the look of the last of the open elements.</summary>
    public void Apply(List<HtmlElement> path)
    {
        var element = path[^1];
        var candidates = _rules.Count == 0 ? [] : element.Keys.SelectMany(key => _rules[key]);
        var rules = candidates.Where(rule => rule.Selector.Selects(path, ref _comparisons)).ToList();
        var sure = rules.FindAll(rule => rule.Selector.IsSure);
        var inherited = element.Look;
        element.Look |= LookOf(element, sure);
        element.OpenRule ??= rules
            .Find(rule => !rule.Selector.IsSure && (inherited | LookOf(element, [.. sure, rule])) != element.Look)
            ?.Selector.Text;
    }

    private static HtmlLook LookOf(HtmlElement element, List<Rule> rules)
    {
        var own = StyleOf(element.Tag.GetAttribute("style"));
        var strongest = rules.Where(rule => rule.Style.IsDisplayed is not null).MaxBy(rule => (rule.Style.IsImportant, rule.Rank))?.Style;
        var isDisplayed = strongest?.IsImportant == true ? strongest.IsDisplayed : own.IsDisplayed ?? strongest?.IsDisplayed;
        isDisplayed ??= element.Attribute("hidden") is null;

        var look = rules.Aggregate(OfName(element) | own.Look, (all, rule) => all | rule.Style.Look);
        return isDisplayed.Value ? look : look | HtmlLook.Hidden;
    }

    private static IEnumerable<Rule> RulesIn(string block, int order)
    {
        if (block.Split('{') is not [.., var selectors, var text] || StyleOf(text) is not { IsEmpty: false } style)
        {
            return [];
        }

        // A statement such as "@import" may stand before a rule.
        var parsed = NameWords
            .SplitAtCommas(selectors.Split(';')[^1])
            .Select(selector => HtmlSelector.Parse(selector.Trim()))
            .OfType<HtmlSelector>();
        return parsed.Select(selector => new Rule(selector, style, (selector.Specificity, order)));
    }

    private static HtmlLook OfName(HtmlElement element) =>
        element.Name switch
        {
            "template" or "noscript" or "datalist" or "rt" or "rp" or "svg" => HtmlLook.Absent,
            "option" when element.Attribute("selected") is null => HtmlLook.Absent,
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
    [GeneratedRegex(@"(?s)/\*.*?(?:\*/|$)|@media(?!\s*(?:screen|all)\s*\{).*?(?:\}\s*\}|$)")]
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
