namespace Sitdown.Core;

/// <summary>Checks the names by which elements refer to each other: ids and styles.</summary>
internal static class ReferenceChecks
{
    public static void Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var ids = new Dictionary<string, int>(StringComparer.Ordinal);
        var styles = new Dictionary<string, int>(StringComparer.Ordinal);
        for (var index = 0; index < description.Elements.Count; index++)
        {
            var element = description.Elements[index];
            var styleName = element.IsStyle ? element.Get(StyleKeys.Name) : null;
            if (styleName is not null && !string.IsNullOrWhiteSpace(styleName) && !styles.ContainsKey(styleName))
            {
                styles.Add(styleName, index);
            }
            else if (element.Get(ItemKeys.Id) is { } id && Settings.CheckId(id) is null)
            {
                CheckId(id, index, ids, diagnostics);
            }
        }

        // The styles of a group's items are those of the room that places it.
        if (description.Chart.Kind == ElementKind.FurnitureGroup)
        {
            return;
        }

        var declared = styles.OrderBy(style => style.Value).Select(style => style.Key).ToList();
        var used = CheckUses(description, styles, declared, diagnostics);
        foreach (var name in declared.Where(name => !used.Contains(name)))
        {
            var part = Array.Find(StyleKeys.Part.Choices, new Word(name, 0).Is);
            var advice = part is null ? "set Style on one, or remove the style" : $"did you mean ChartPart.{part}, without quotes?";
            var message = $"no item uses the style {MessageText.Quote(name)}; {advice}";
            diagnostics.Warn(DiagnosticId.UnusedStyle, new SourcePosition(styles[name], StyleKeys.Name), message);
        }
    }

    public static List<string> StyleNames(ChartDescription description) =>
        [.. description.Elements.Where(element => element.IsStyle).Select(style => style.Get(StyleKeys.Name)).OfType<string>().Distinct()];

    public static string DescribeUnknownStyle(string name, string? meant)
    {
        var advice = Spelling.Offer(meant, "declare it with a TextStyle or a BlockStyle of that name");
        return $"no style is named {MessageText.Quote(name)}; {advice}";
    }

    private static void CheckId(string id, int index, Dictionary<string, int> ids, DiagnosticBag diagnostics)
    {
        if (ids.TryGetValue(id, out var first))
        {
            var message = $"two tables have the Id {MessageText.Quote(id)}; give each its own";
            diagnostics.Error(
                DiagnosticId.RepeatedId,
                new SourcePosition(index, ItemKeys.Id),
                message,
                new SourcePosition(first, ItemKeys.Id)
            );
        }
        else
        {
            ids.Add(id, index);
        }
    }

    /// <summary>Returns the names that are used. A misspelt use counts as a use, so that one mistake gives one diagnostic.</summary>
    private static HashSet<string> CheckUses(
        ChartDescription description,
        Dictionary<string, int> styles,
        List<string> declared,
        DiagnosticBag diagnostics
    )
    {
        var used = new HashSet<string>(StringComparer.Ordinal);
        for (var index = 0; index < description.Elements.Count && !diagnostics.IsFull; index++)
        {
            var element = description.Elements[index];
            foreach (var name in element.WithMembers().Select(member => member.Get(ItemKeys.Style)).OfType<string>().Distinct())
            {
                var meant = styles.ContainsKey(name) ? name : Spelling.Nearest(name, declared);
                used.Add(meant ?? name);
                if (meant == name)
                {
                    continue;
                }

                var message = DescribeUnknownStyle(name, meant);
                if (element.Get(ItemKeys.Style) == name)
                {
                    diagnostics.Error(DiagnosticId.UnknownStyle, new SourcePosition(index, ItemKeys.Style), message, suggestion: meant);
                }
                else
                {
                    diagnostics.Error(DiagnosticId.UnknownStyle, new SourcePosition(index), "in the group, " + message);
                }
            }
        }

        return used;
    }
}
