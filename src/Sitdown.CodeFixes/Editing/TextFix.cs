using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.CodeFixes.Editing;

/// <summary>A change that is offered to the user. It is made in the text, so that their own alignment of the attributes stays.</summary>
/// <param name="Title">What the menu shows.</param>
/// <param name="Key">The kind of change.</param>
/// <param name="Changes">The changes to the document.</param>
internal sealed record TextFix(string Title, string Key, IEnumerable<TextChange> Changes)
{
    /// <summary>Whether it says what was written, with no guess and no choice, and so may be applied unseen.</summary>
    public bool KeepsMeaning { get; init; }

    public static Document Apply(Document document, SourceText text, IEnumerable<TextChange> changes) =>
        document.WithText(text.WithChanges(changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End)));

    public CodeAction ToAction(Document document, SourceText text) =>
        CodeAction.Create(Title, _ => Task.FromResult(Apply(document, text, Changes)), Key);
}
