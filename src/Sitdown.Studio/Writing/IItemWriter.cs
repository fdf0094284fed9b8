using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Writing;

/// <summary>Changes the text of the items of one room in one file. An item is named by the index of its element.</summary>
internal interface IItemWriter
{
    TextFile File { get; }

    /// <summary>What is written for a property, if that is more than a plain value, such as a constant or a sum.</summary>
    string? FormulaOf(int item, PropertyKey key);

    IEnumerable<TextChange> Change(int item, ItemChange change);

    IEnumerable<TextChange> Delete(int item);

    /// <summary>Puts other items in the place of one.</summary>
    TextChange Replace(int item, IEnumerable<string> itemTexts);

    /// <summary>Writes an item after all others, so that their tables keep their numbers.</summary>
    IEnumerable<TextChange> Append(string itemText);

    string TextOf(Element item);

    TextSpan SpanOf(int item);
}
