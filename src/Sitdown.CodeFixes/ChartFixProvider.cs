using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>The fixes that start from a fault of a chart's description.</summary>
public abstract class ChartFixProvider : MendProvider
{
    // Every round mends a fault in each chart, so only a chart with very many is left unfinished.
    private const int MostRounds = 500;

    private protected ChartFixProvider(params string[] ids)
        : base(ids) { }

    private protected abstract IEnumerable<Mend> MendsFor(DiagnosticInfo info, ChartSource source, CancellationToken cancellation);

    private protected sealed override async Task<IEnumerable<Mend>> MendsForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        var span = diagnostic.Location.SourceSpan;
        var source = await ChartSource.AtAsync(document, span.Start, cancellation).ConfigureAwait(false);
        var located = source?.Diagnostics.FirstOrDefault(found => found.Info.Id == diagnostic.Id && found.Location.SourceSpan == span);
        return located is null ? [] : MendsFor(located.Info, source!, cancellation);
    }

    /// <summary>One fault of a chart at a time: two fixes may change the same argument, and a fix may bring the next fault to light.</summary>
    private protected async Task<Document?> FixInRoundsAsync(
        FixAllContext context,
        Document document,
        ImmutableArray<Diagnostic> diagnostics
    )
    {
        var cancellation = context.CancellationToken;
        var root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        var types = TypesIn(root);

        // No fix adds or removes a type, so its index stays.
        var open = diagnostics
            .Select(diagnostic => ChartSource.DeclarationAt(root, diagnostic.Location.SourceSpan.Start))
            .OfType<TypeDeclarationSyntax>()
            .Distinct()
            .Select(type => types.IndexOf(type))
            .ToList();
        for (var round = 0; round < MostRounds && open.Count > 0; round++)
        {
            var changes = new List<TextChange>();
            foreach (var index in open.ToArray())
            {
                if (
                    await ChartSource.ReadAsync(document, types[index], cancellation).ConfigureAwait(false) is { } source
                    && NextMend(context, source) is { } mend
                )
                {
                    changes.AddRange(mend.Changes);
                }
                else
                {
                    open.Remove(index);
                }
            }

            document = Mend.Apply(document, await document.GetTextAsync(cancellation).ConfigureAwait(false), changes);
            types = TypesIn((await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!);
        }

        return document;
    }

    private static List<TypeDeclarationSyntax> TypesIn(SyntaxNode root) =>
        [
            .. root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
                .OfType<TypeDeclarationSyntax>(),
        ];

    private Mend? NextMend(FixAllContext context, ChartSource source) =>
        source
            .Diagnostics.Where(located => context.DiagnosticIds.Contains(located.Info.Id))
            .SelectMany(located => MendsFor(located.Info, source, context.CancellationToken))
            .FirstOrDefault(mend => IsChosen(mend, context));
}
