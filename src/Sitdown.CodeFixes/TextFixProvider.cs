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

    /// <summary>Whether it offers the fixes that keep the meaning, or all the others.</summary>
    private protected virtual bool KeepsMeaning => false;

    /// <summary>
    /// Fix All and <c>dotnet format</c> apply fixes that nobody has looked at, so a provider of guesses and choices has none.
    /// It fixes what was reported and no more, since a warning that is suppressed was meant.
    /// </summary>
    public sealed override FixAllProvider? GetFixAllProvider() => KeepsMeaning ? FixAllProvider.Create(FixAtOnceAsync) : null;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var text = await context.Document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            var fixes = await GetOffersAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false);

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

    /// <summary>Works out the fixes, whether or not they keep the meaning.</summary>
    internal abstract Task<IEnumerable<TextFix>> GetFixesAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation);

    private async Task<IEnumerable<TextFix>> GetOffersAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var fixes = await GetFixesAsync(document, diagnostic, cancellation).ConfigureAwait(false);
        return fixes.Where(fix => fix.KeepsMeaning == KeepsMeaning);
    }

    private async Task<Document?> FixAtOnceAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        var changes = new HashSet<TextChange>();
        foreach (var diagnostic in diagnostics.Where(diagnostic => context.DiagnosticIds.Contains(diagnostic.Id)))
        {
            var fixes = await GetOffersAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            if (fixes.FirstOrDefault() is { } chosen)
            {
                changes.UnionWith(chosen.Changes);
            }
        }

        var text = await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        return TextFix.Apply(document, text, changes);
    }
}
