using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes.Layout;

/// <summary>A change to a chart and to its misplaced item, which can be made both in the description and in the source.</summary>
internal sealed record LayoutFix(string Title, string Key)
{
    /// <summary>New values for the chart attribute.</summary>
    public IReadOnlyList<Property> ChartProperties { get; init; } = [];

    /// <summary>New values for the item.</summary>
    public IReadOnlyList<Property> ItemProperties { get; init; } = [];

    /// <summary>The width of each stretch of floor to put before the item.</summary>
    public IReadOnlyList<int> Floor { get; init; } = [];

    public ChartDescription ApplyTo(ChartDescription description, int item)
    {
        var elements = description.Elements.ToList();
        elements[0] = elements[0].WithAll(ChartProperties);
        elements[item] = elements[item].WithAll(ItemProperties);
        elements.InsertRange(item, Floor.Select(columns => new Element(ElementKind.Empty).With(ItemKeys.Columns, columns)));
        return new ChartDescription(elements.ToArray());
    }

    public TextFix ToTextFix(ChartSource source, int item)
    {
        var attributes = source.Chart.Attributes;
        var changes = AttributeEdits
            .Set(attributes[0], ChartProperties)
            .Concat(AttributeEdits.Set(attributes[item], ItemProperties))
            .ToList();
        if (Floor.Count > 0)
        {
            var isGerman = attributes[0].Data.AttributeClass!.Name == "FreierSitzplanAttribute";
            var name = source.NameOf(isGerman ? "Leer" : "Empty");
            var inserted = Floor.Select(columns => columns == 1 ? $"{name}, " : MessageText.Text($"{name}({columns}), "));
            changes.Add(AttributeEdits.Insert(attributes[item].Syntax.SpanStart, string.Concat(inserted)));
        }

        return new TextFix(Title, Key, changes);
    }
}
