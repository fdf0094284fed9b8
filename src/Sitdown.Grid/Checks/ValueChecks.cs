namespace Sitdown.Grid;

/// <summary>Checks each property by itself, against the <see cref="Schema"/>.</summary>
internal static class ValueChecks
{
    /// <summary>Returns whether every value that placing needs is sound.</summary>
    public static bool Check(ChartDescription description, FaultList faults)
    {
        var canPlace = true;
        for (var index = 0; index < description.Elements.Count; index++)
        {
            canPlace &= Check(description.Elements[index], index, faults);
        }

        return canPlace;
    }

    public static bool Check(Element element, int index, FaultList faults)
    {
        var canPlace = true;
        foreach (var property in element.Properties)
        {
            var site = new Site(index, property.Name);
            if (Schema.Find(element.Kind, property.Name) is not { } rule)
            {
                faults.Error(FaultId.WrongKindOfChart, site, $"{property.Name} has no meaning for {Wording.Kind(element.Kind)}; leave it out");
            }
            else if (!IsSound(property, rule, site, faults))
            {
                canPlace &= element.IsStyle || (rule.Kind != ValueKind.Number && !rule.IsArgument);
            }
        }

        return canPlace;
    }

    private static bool IsSound(Property property, PropertyRule rule, Site site, FaultList faults)
    {
        var errorsBefore = faults.ErrorCount;
        switch (property)
        {
            case Property<int> number:
                CheckNumber(number.Value, rule, site, faults);
                break;
            case Property<string> text:
                CheckText(text.Value, rule, site, faults);
                break;
            case Property<RichText> rich:
                CheckLength(rich.Value.Text, site, faults);
                break;
            case Property<EquatableArray<string>> texts:
                for (var i = 0; i < texts.Value.Count; i++)
                {
                    CheckText(texts.Value[i], rule, site with { Index = i }, faults);
                }

                break;
            case Property<EquatableArray<RichText>> names:
                for (var i = 0; i < names.Value.Count; i++)
                {
                    CheckLength(names.Value[i].Text, site with { Index = i }, faults);
                }

                break;
            case Property<EquatableArray<EquatableArray<RichText>>> tables:
                for (var i = 0; i < tables.Value.Count; i++)
                {
                    for (var place = 0; place < tables.Value[i].Count; place++)
                    {
                        CheckLength(tables.Value[i][place].Text, site with { Index = i, Place = place }, faults);
                    }
                }

                break;
        }

        return faults.ErrorCount == errorsBefore && !faults.IsFull;
    }

    private static void CheckNumber(int value, PropertyRule rule, Site site, FaultList faults)
    {
        if (value < rule.Least || value > rule.Most)
        {
            var id = value > rule.Most && rule.Most == Limits.Tracks ? FaultId.TooLarge : FaultId.OutOfRange;
            faults.Error(id, site, Invariant.Text($"{rule.Name} is {value}, but must be from {rule.Least} to {rule.Most}"));
        }
    }

    private static void CheckText(string text, PropertyRule rule, Site site, FaultList faults)
    {
        var isLongByNature = rule.Name is "Plan" or "ColumnWidths" or "RowHeights";
        if (!isLongByNature && !CheckLength(text, site, faults))
        {
            return;
        }

        var fault = rule.Choices is { } choices && Array.IndexOf(choices, text) < 0
            ? ValueFault.NotA(FaultId.BadSetting, "a " + rule.EnumName, new Word(text, 0), Spelling.Nearest(text, choices), "use " + Wording.List(choices, "or"))
            : rule.Check?.Invoke(text);
        if (fault is not null)
        {
            faults.Report(new Fault(fault.Id, $"{rule.Name}: {fault.Problem}", site with { Word = fault.Word }) { Suggestion = fault.Suggestion });
        }
    }

    private static bool CheckLength(string text, Site site, FaultList faults)
    {
        if (text.Length > Limits.TextLength)
        {
            faults.Error(FaultId.TooLarge, site, Wording.TooLong(text));
        }

        return text.Length <= Limits.TextLength;
    }
}
