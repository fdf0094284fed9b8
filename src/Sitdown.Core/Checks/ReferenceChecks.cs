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
            if (element.IsStyle && element.Text("Name") is { } name && !string.IsNullOrWhiteSpace(name) && !styles.ContainsKey(name))
            {
                styles.Add(name, index);
            }
            else if (element.Text("Id") is { } id && Settings.CheckId(id) is null)
            {
                CheckId(id, index, ids, diagnostics);
            }
        }

        CheckStyles(description, styles, diagnostics);
    }

    private static void CheckId(string id, int index, Dictionary<string, int> ids, DiagnosticBag diagnostics)
    {
        if (ids.TryGetValue(id, out var first))
        {
            var message = $"two tables have the Id {MessageText.Quote(id)}; give each its own";
            diagnostics.Report(
                new DiagnosticInfo(DiagnosticId.RepeatedId, message, new SourcePosition(index, "Id"))
                {
                    Related = new SourcePosition(first, "Id"),
                }
            );
        }
        else
        {
            ids.Add(id, index);
        }
    }

    private static void CheckStyles(ChartDescription description, Dictionary<string, int> styles, DiagnosticBag diagnostics)
    {
        var used = new HashSet<string>(StringComparer.Ordinal);
        var declared = styles.OrderBy(style => style.Value).Select(style => style.Key);
        for (var index = 0; index < description.Elements.Count && !diagnostics.IsFull; index++)
        {
            if (description.Elements[index] is not { IsStyle: false } element || element.Text("Style") is not { } name)
            {
                continue;
            }

            // A misspelt use counts as a use, so that one mistake gives one diagnostic.
            var meant = styles.ContainsKey(name) ? name : Spelling.Nearest(name, declared);
            used.Add(meant ?? name);
            if (meant != name)
            {
                var advice = Spelling.Offer(meant, "declare it with a TextStyle or a BlockStyle of that name");
                diagnostics.Report(
                    new DiagnosticInfo(
                        DiagnosticId.UnknownStyle,
                        $"no style is named {MessageText.Quote(name)}; {advice}",
                        new SourcePosition(index, "Style")
                    )
                    {
                        Suggestion = meant,
                    }
                );
            }
        }

        foreach (var name in styles.Count == 0 ? [] : declared.Where(name => !used.Contains(name)))
        {
            var part = Array.Find(Schema.Find(ElementKind.TextStyle, "Part")!.Choices!, new Word(name, 0).Is);
            var advice = part is null ? "set Style on one, or remove the style" : $"did you mean ChartPart.{part}, without quotes?";
            diagnostics.Warn(
                DiagnosticId.UnusedStyle,
                new SourcePosition(styles[name], "Name"),
                $"no item uses the style {MessageText.Quote(name)}; {advice}"
            );
        }
    }
}
