using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Adds <c>partial</c> to a chart and to the types round it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class PartialFixProvider() : TextFixProvider(DiagnosticId.NotPartial)
{
    private protected override bool KeepsMeaning => true;

    internal override async Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        if (ChartSource.DeclarationAt(root, diagnostic.Location.SourceSpan.Start) is not { } chart)
        {
            return [];
        }

        return [new TextFix("Add 'partial'", "AddPartial", AttributeEdits.MakePartial(chart)) { KeepsMeaning = true }];
    }
}
