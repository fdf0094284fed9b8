using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Adds <c>partial</c> to a chart and to the types round it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PartialFixProvider() : MendProvider(DiagnosticId.NotPartial)
{
    private protected override async Task<IEnumerable<Mend>> MendsForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var changes = ChartSource
            .DeclarationAt(root, diagnostic.Location.SourceSpan.Start)
            ?.AncestorsAndSelf()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Select(type => AttributeEdits.Insert(type.Keyword.SpanStart, "partial "));
        return changes is null ? [] : [new Mend("Add 'partial'", "AddPartial", changes)];
    }
}
