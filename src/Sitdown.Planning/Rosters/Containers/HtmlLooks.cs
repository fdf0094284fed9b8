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

/// <summary>Finds an element's look from its name, its attributes and the page's rules for one name, class or id.</summary>
internal sealed partial class HtmlLooks
{
    private readonly Dictionary<string, HtmlLook> _rules = new(StringComparer.Ordinal);

    public HtmlLooks(string page)
    {
        foreach (Match sheet in StyleSheet().Matches(page))
        {
            foreach (var rule in Ignored().Replace(sheet.Groups[1].Value, "").Split('}').Select(rule => rule.Split('{')))
            {
                var look = rule is [_, var style] ? OfStyle(style) : HtmlLook.Plain;
                foreach (var selector in look == HtmlLook.Plain ? [] : rule[0].Split(',', StringSplitOptions.TrimEntries))
                {
                    _rules[selector] = _rules.GetValueOrDefault(selector) | look;
                }
            }
        }
    }

    public HtmlLook Of(HtmlTagToken tag)
    {
        var look = OfName(tag) | _rules.GetValueOrDefault(tag.Name);
        foreach (var attribute in tag.Attributes)
        {
            look |= attribute.Name switch
            {
                "hidden" => HtmlLook.Hidden,
                "id" => OfSelector(tag.Name, "#" + attribute.Value),
                "class" => attribute.Value.Split(' ').Aggregate(HtmlLook.Plain, (all, name) => all | OfSelector(tag.Name, "." + name)),
                _ => HtmlLook.Plain,
            };
        }

        var style = tag.GetAttribute("style");
        var overridesRules = style.Contains("display", StringComparison.OrdinalIgnoreCase);
        return (overridesRules ? look & ~HtmlLook.Hidden : look) | OfStyle(style);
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

    private static HtmlLook OfStyle(string style)
    {
        var struck = style.Contains("line-through", StringComparison.OrdinalIgnoreCase) ? HtmlLook.Struck : HtmlLook.Plain;
        return Hiding().IsMatch(style) ? struck | HtmlLook.Hidden : struck;
    }

    private HtmlLook OfSelector(string name, string selector) =>
        _rules.GetValueOrDefault(selector) | _rules.GetValueOrDefault(name + selector);

    [GeneratedRegex(@"<style[^<>]*>\s*(?:<!--)?([^<]*)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StyleSheet();

    // Comments, and the rules for printers and small screens.
    [GeneratedRegex(@"(?s)/\*.*?(?:\*/|$)|@media.*?(?:\}\s*\}|$)")]
    private static partial Regex Ignored();

    [GeneratedRegex(
        @"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)|clip\s*:\s*rect\([01]|(?:font-size|opacity)\s*:\s*0(?![.\d])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Hiding();
}
