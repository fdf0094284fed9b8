using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Writing;

/// <summary>Properties that an item gets, and those that it loses.</summary>
internal sealed record ItemChange(IReadOnlyList<Property> Set, IReadOnlyList<PropertyKey> Removed)
{
    public static ItemChange Setting(params Property[] set) => new(set, []);

    public Element ApplyTo(Element item) =>
        Set.Aggregate(Removed.Aggregate(item, (element, key) => element.Without(key)), (element, property) => element.With(property));
}

/// <summary>Changes the text of the items of one room in one file. An item is named by the index of its element.</summary>
internal interface IItemWriter
{
    TextFile File { get; }

    /// <summary>What is written for a property, if that is more than a plain value, such as a constant or a sum.</summary>
    string? FormulaOf(int item, PropertyKey key);

    IEnumerable<TextChange> Change(int item, ItemChange change);

    IEnumerable<TextChange> Delete(int item);

    /// <summary>Puts other items in the place of one.</summary>
    IEnumerable<TextChange> Replace(int item, IEnumerable<Element> others);

    /// <summary>Writes an item after all others, so that their tables keep their numbers.</summary>
    IEnumerable<TextChange> Append(string itemText);

    string TextOf(Element item);

    TextSpan SpanOf(int item);
}
