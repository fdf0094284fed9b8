using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>The fixes that start from a diagnostic of a chart's description.</summary>
public abstract class ChartFixProvider : TextFixProvider
{
    // Every round fixes a diagnostic in each chart, so only a chart with very many is left unfinished.
    private const int MaxRounds = 500;

    private protected ChartFixProvider(params string[] ids)
        : base(ids) { }

    private protected abstract IEnumerable<TextFix> GetFixes(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation);

    private protected sealed override async Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var span = diagnostic.Location.SourceSpan;
        var source = await ChartSource.AtAsync(document, span.Start, cancellation).ConfigureAwait(false);
        var located = source?.Diagnostics.FirstOrDefault(found => found.Info.Id == diagnostic.Id && found.Location.SourceSpan == span);
        return located is null ? [] : GetFixes(located.Info, source!, cancellation);
    }

    /// <summary>One diagnostic of a chart at a time: two fixes may change the same argument, and a fix may uncover the next.</summary>
    private protected async Task<Document?> FixInRoundsAsync(
        FixAllContext context,
        Document document,
        ImmutableArray<Diagnostic> diagnostics
    )
    {
        var cancellation = context.CancellationToken;
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        var types = TypesIn(root!);

        // No fix adds or removes a type, so its index stays. Nor does the fix of a warning add or remove an attribute.
        var reported = diagnostics.ToLookup(
            diagnostic => types.IndexOf(ChartSource.DeclarationAt(root, diagnostic.Location.SourceSpan.Start)!),
            diagnostic => IndexOfAttribute(root!, diagnostic.Location)
        );
        var unfinished = reported.Select(chart => chart.Key).Where(index => index >= 0).ToList();
        for (var round = 0; round < MaxRounds && unfinished.Count > 0; round++)
        {
            var changes = new List<TextChange>();
            foreach (var index in unfinished.ToArray())
            {
                var source = await ChartSource.ReadAsync(document, types[index], cancellation).ConfigureAwait(false);
                if (source is not null && NextFix(context, source, root!, reported[index]) is { } fix)
                {
                    changes.AddRange(fix.Changes);
                }
                else
                {
                    unfinished.Remove(index);
                }
            }

            var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
            document = TextFix.Apply(document, text, changes);
            root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
            types = TypesIn(root!);
        }

        return document;
    }

    private static List<TypeDeclarationSyntax> TypesIn(SyntaxNode root) =>
        [.. root.DescendantNodes(MayHoldTypes).OfType<TypeDeclarationSyntax>()];

    private static bool MayHoldTypes(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;

    /// <summary>The place of the attribute at a location among those of its type, or -1.</summary>
    private static int IndexOfAttribute(SyntaxNode root, Location location)
    {
        var position = location.SourceSpan.Start;
        var attributes = ChartSource.DeclarationAt(root, position)?.AttributeLists.SelectMany(list => list.Attributes) ?? [];
        return attributes.ToList().FindIndex(attribute => attribute.Span.Contains(position));
    }

    /// <summary>A warning is fixed only where it was reported, since one that is suppressed was meant.</summary>
    private TextFix? NextFix(FixAllContext context, ChartSource source, SyntaxNode root, IEnumerable<int> reportedAttributes)
    {
        var diagnostics = source
            .Diagnostics.Where(diagnostic => context.DiagnosticIds.Contains(diagnostic.Info.Id))
            .Where(diagnostic =>
                diagnostic.Info.Severity == DiagnosticLevel.Error
                || reportedAttributes.Contains(IndexOfAttribute(root, diagnostic.Location))
            );
        var fixes = diagnostics.SelectMany(diagnostic => GetFixes(diagnostic.Info, source, context.CancellationToken));
        return fixes.FirstOrDefault(fix => IsChosen(fix, context));
    }
}
