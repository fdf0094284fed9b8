using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;

namespace Sitdown.CodeFixes;

/// <summary>
/// Offers changes of text as code fixes. It expects what <c>dotnet format</c> does: that hands a provider any diagnostic
/// of the same analyzer, and then asks for Fix All with no kind of change chosen.
/// </summary>
public abstract class TextFixProvider : CodeFixProvider
{
    private protected TextFixProvider(params string[] ids) => FixableDiagnosticIds = ImmutableArray.Create(ids);

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <summary>Fixes what was reported and no more, since a warning that is suppressed was meant.</summary>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAtOnceAsync);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var text = await context.Document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            var fixes = await GetFixesAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false);

            // Two ways of reasoning can arrive at one edit.
            foreach (
                var fix in fixes
                    .GroupBy(fix => string.Join("\n", fix.Changes.OrderBy(change => change.Span.Start)))
                    .Select(same => same.First())
            )
            {
                context.RegisterCodeFix(fix.ToAction(context.Document, text), diagnostic);
            }
        }
    }

    private protected static bool IsChosen(TextFix fix, FixAllContext context) =>
        context.CodeActionEquivalenceKey is null || fix.Key == context.CodeActionEquivalenceKey;

    private protected abstract Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    );

    private async Task<Document?> FixAtOnceAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        var changes = new HashSet<TextChange>();
        foreach (var diagnostic in diagnostics.Where(diagnostic => context.DiagnosticIds.Contains(diagnostic.Id)))
        {
            var fixes = await GetFixesAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            if (fixes.FirstOrDefault(fix => IsChosen(fix, context)) is { } chosen)
            {
                changes.UnionWith(chosen.Changes);
            }
        }

        var text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        return TextFix.Apply(document, text, changes);
    }
}
