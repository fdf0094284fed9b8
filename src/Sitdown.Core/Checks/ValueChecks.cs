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
            var key = property.Key;
            var position = new SourcePosition(index, key);
            if (Schema.IndexOf(element.Kind, key) < 0)
            {
                diagnostics.Error(
                    DiagnosticId.WrongKindOfChart,
                    position,
                    $"{key} has no meaning for {Wording.Kind(element.Kind)}; leave it out"
                );
            }
            else if (!IsSound(property, position, diagnostics))
            {
                canPlace &= element.IsStyle || !IsNeededForPlacing(key);
            }
        }

        return canPlace;
    }

    private static bool IsNeededForPlacing(PropertyKey key) =>
        key.Kind is ValueKind.Number or ValueKind.Decimal
        || key.IsArgument
        || key.Scope == ChartScope.Measured
        || key == ChartKeys.Unit
        || key == ChartKeys.Outline;

    private static bool IsSound(Property property, SourcePosition position, DiagnosticBag diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        switch (property)
        {
            case Property<int> { Key: NumberKey key } number:
                CheckNumber(number.Value, key, position, diagnostics);
                break;
            case Property<double> { Key: DecimalKey key } number:
                CheckDecimal(number.Value, key, position, diagnostics);
                break;
            case Property<string> text:
                CheckText(text.Value, text.Key, position, diagnostics);
                break;
            case Property<RichText> rich:
                CheckLength(rich.Value.Text, position, diagnostics);
                break;
            case Property<EquatableArray<string>> texts:
                for (var i = 0; i < texts.Value.Count; i++)
                {
                    CheckText(texts.Value[i], texts.Key, position with { Index = i }, diagnostics);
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

    private static void CheckNumber(int value, NumberKey key, SourcePosition position, DiagnosticBag diagnostics)
    {
        if (value < key.Least || value > key.Most)
        {
            var id = value > key.Most && key.Most == Limits.Tracks ? DiagnosticId.TooLarge : DiagnosticId.OutOfRange;
            diagnostics.Error(id, position, MessageText.Text($"{key} is {value}, but must be from {key.Least} to {key.Most}"));
        }
    }

    private static void CheckDecimal(double value, DecimalKey key, SourcePosition position, DiagnosticBag diagnostics)
    {
        if (double.IsNaN(value) || value < key.Least || value > key.Most)
        {
            var message = MessageText.Text($"{key} is {value}, but must be a number from {key.Least} to {key.Most}");
            diagnostics.Error(DiagnosticId.OutOfRange, position, message);
        }
    }

    private static void CheckText(string text, PropertyKey key, SourcePosition position, DiagnosticBag diagnostics)
    {
        if (!key.IsLong && !CheckLength(text, position, diagnostics))
        {
            return;
        }

        var found = key switch
        {
            ChoiceKey choice => CheckChoice(text, choice),
            FlagsKey flags => CheckFlags(text, flags),
            _ => key.Check?.Invoke(text),
        };
        if (found is not null)
        {
            diagnostics.Error(found.Id, position with { Word = found.Word }, $"{key}: {found.Message}", suggestion: found.Suggestion);
        }
    }

    private static ValueDiagnostic? CheckChoice(string text, ChoiceKey key)
    {
        if (Array.IndexOf(key.Choices, text) >= 0)
        {
            return null;
        }

        var advice = "use " + Wording.List(key.Choices, "or");
        return ValueDiagnostic.NotA(
            DiagnosticId.BadSetting,
            "a " + key.EnumName,
            new Word(text, 0),
            Spelling.Nearest(text, key.Choices),
            advice
        );
    }

    private static ValueDiagnostic? CheckFlags(string text, FlagsKey key)
    {
        if (FlagsKey.Read(text).All(key.Choices.Contains))
        {
            return null;
        }

        var advice = "use one or more of " + Wording.List(key.Choices, "and");
        return ValueDiagnostic.NotA(DiagnosticId.BadSetting, "a choice of " + key.EnumName, new Word(text, 0), null, advice);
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
