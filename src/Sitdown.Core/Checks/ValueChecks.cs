namespace Sitdown.Core;

/// <summary>Checks each property by itself, against the <see cref="Schema"/>.</summary>
internal static class ValueChecks
{
    /// <summary>Returns whether every value that placing needs is sound.</summary>
    public static bool Check(ChartDescription description, DiagnosticBag diagnostics)
    {
        var canPlace = true;
        for (var index = 0; index < description.Elements.Count; index++)
        {
            canPlace &= Check(description.Elements[index], index, diagnostics);
        }

        return canPlace;
    }

    public static bool Check(Element element, int index, DiagnosticBag diagnostics)
    {
        var canPlace = true;
        foreach (var property in element.Properties)
        {
            var position = new SourcePosition(index, property.Name);
            if (Schema.Find(element.Kind, property.Name) is not { } rule)
            {
                diagnostics.Error(
                    DiagnosticId.WrongKindOfChart,
                    position,
                    $"{property.Name} has no meaning for {Wording.Kind(element.Kind)}; leave it out"
                );
            }
            else if (!IsSound(property, rule, position, diagnostics))
            {
                canPlace &= element.IsStyle || (rule.Kind != ValueKind.Number && !rule.IsArgument);
            }
        }

        return canPlace;
    }

    private static bool IsSound(Property property, PropertyRule rule, SourcePosition position, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        switch (property)
        {
            case Property<int> number:
                CheckNumber(number.Value, rule, position, diagnostics);
                break;
            case Property<string> text:
                CheckText(text.Value, rule, position, diagnostics);
                break;
            case Property<RichText> rich:
                CheckLength(rich.Value.Text, position, diagnostics);
                break;
            case Property<EquatableArray<string>> texts:
                for (var i = 0; i < texts.Value.Count; i++)
                {
                    CheckText(texts.Value[i], rule, position with { Index = i }, diagnostics);
                }

                break;
            case Property<EquatableArray<RichText>> names:
                for (var i = 0; i < names.Value.Count; i++)
                {
                    CheckLength(names.Value[i].Text, position with { Index = i }, diagnostics);
                }

                break;
            case Property<EquatableArray<EquatableArray<RichText>>> tables:
                for (var i = 0; i < tables.Value.Count; i++)
                {
                    for (var place = 0; place < tables.Value[i].Count; place++)
                    {
                        CheckLength(tables.Value[i][place].Text, position with { Index = i, Place = place }, diagnostics);
                    }
                }

                break;
        }

        return diagnostics.ErrorCount == errorsBefore && !diagnostics.IsFull;
    }

    private static void CheckNumber(int value, PropertyRule rule, SourcePosition position, DiagnosticBag diagnostics)
    {
        if (value < rule.Least || value > rule.Most)
        {
            var id = value > rule.Most && rule.Most == Limits.Tracks ? DiagnosticId.TooLarge : DiagnosticId.OutOfRange;
            diagnostics.Error(id, position, MessageText.Text($"{rule.Name} is {value}, but must be from {rule.Least} to {rule.Most}"));
        }
    }

    private static void CheckText(string text, PropertyRule rule, SourcePosition position, DiagnosticBag diagnostics)
    {
        var isLongByNature = rule.Name is "Plan" or "ColumnWidths" or "RowHeights";
        if (!isLongByNature && !CheckLength(text, position, diagnostics))
        {
            return;
        }

        var diagnostic =
            rule.Choices is { } choices && Array.IndexOf(choices, text) < 0
                ? ValueDiagnostic.NotA(
                    DiagnosticId.BadSetting,
                    "a " + rule.EnumName,
                    new Word(text, 0),
                    Spelling.Nearest(text, choices),
                    "use " + Wording.List(choices, "or")
                )
                : rule.Check?.Invoke(text);
        if (diagnostic is not null)
        {
            diagnostics.Report(
                new DiagnosticInfo(diagnostic.Id, $"{rule.Name}: {diagnostic.Message}", position with { Word = diagnostic.Word })
                {
                    Suggestion = diagnostic.Suggestion,
                }
            );
        }
    }

    private static bool CheckLength(string text, SourcePosition position, DiagnosticBag diagnostics)
    {
        if (text.Length > Limits.TextLength)
        {
            diagnostics.Error(DiagnosticId.TooLarge, position, Wording.TooLong(text));
        }

        return text.Length <= Limits.TextLength;
    }
}
