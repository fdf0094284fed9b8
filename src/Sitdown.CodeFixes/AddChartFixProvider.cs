using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Diagnostics;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes;

/// <summary>Adds the chart attribute that a type's rows or tables lack, where that needs no size or plan and gives a sound chart.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddChartFixProvider() : TextFixProvider(DiagnosticId.NoChart)
{
    private protected override bool KeepsMeaning => true;

    internal override async Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var semantics = await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var declaration = ChartSource.DeclarationAt(root, diagnostic.Location.SourceSpan.Start);
        if (declaration is null || semantics?.GetDeclaredSymbol(declaration, cancellation) is not { } type)
        {
            return [];
        }

        var attributes = ChartDeclaration.AttributesOf(type, cancellation);
        if (ChartDiagnostics.HomeOf(attributes) is not ({ } home and (ElementKind.SeatingChart or ElementKind.FreeSeatingChart)))
        {
            return [];
        }

        Element[] elements = [new Element(home), .. new ElementReader(attributes).Read().Elements];
        if (ChartChecker.Check(new ChartDescription(elements), withAdvice: false).Room is null)
        {
            return [];
        }

        var name = ChartSource.NameOf(home.ToString(), attributes[0], semantics);
        var addAttribute = AttributeEdits.Insert(attributes[0].Syntax.SpanStart, name + ", ");
        return
        [
            new TextFix($"Add [{home}]", "AddChart", [addAttribute, .. AttributeEdits.MakePartial(declaration)]) { KeepsMeaning = true },
        ];
    }
}
