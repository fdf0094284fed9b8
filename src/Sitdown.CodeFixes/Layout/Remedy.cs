using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>A change to a chart and to its item at fault, which can be made both in the description and in the source.</summary>
internal sealed record Remedy(string Title, string Key)
{
    /// <summary>New values for the chart attribute.</summary>
    public IReadOnlyList<Property> OfChart { get; init; } = [];

    /// <summary>New values for the item.</summary>
    public IReadOnlyList<Property> OfItem { get; init; } = [];

    /// <summary>The width of each stretch of floor to put before the item.</summary>
    public IReadOnlyList<int> Floor { get; init; } = [];

    public ChartDescription ApplyTo(ChartDescription description, int item)
    {
        var elements = description.Elements.ToList();
        elements[0] = elements[0].WithAll(OfChart);
        elements[item] = elements[item].WithAll(OfItem);
        elements.InsertRange(item, Floor.Select(columns => new Element(ElementKind.Empty).With(ItemKeys.Columns, columns)));
        return new ChartDescription(elements.ToArray());
    }

    public Mend ToMend(ChartSource source, int item)
    {
        var attributes = source.Chart.Attributes;
        var changes = AttributeEdits.Set(attributes[0], OfChart).Concat(AttributeEdits.Set(attributes[item], OfItem)).ToList();
        if (Floor.Count > 0)
        {
            var name = source.NameOf(attributes[0].Data.AttributeClass!.Name == "FreierSitzplanAttribute" ? "Leer" : "Empty");
            changes.Add(
                AttributeEdits.Insert(
                    attributes[item].Syntax.SpanStart,
                    string.Concat(Floor.Select(columns => columns == 1 ? $"{name}, " : MessageText.Text($"{name}({columns}), ")))
                )
            );
        }

        return new Mend(Title, Key, changes);
    }
}
