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
public abstract class MendProvider : CodeFixProvider
{
    private protected MendProvider(params string[] ids) => FixableDiagnosticIds = ImmutableArray.Create(ids);

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <summary>Mends what was reported and no more, since a warning that is suppressed was meant.</summary>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(FixAtOnceAsync);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var text = await context.Document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics.Where(diagnostic => FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            foreach (var mend in await MendsForAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false))
            {
                context.RegisterCodeFix(mend.ToAction(context.Document, text), diagnostic);
            }
        }
    }

    private protected static bool IsChosen(Mend mend, FixAllContext context) => mend.Key == (context.CodeActionEquivalenceKey ?? mend.Key);

    private protected abstract Task<IEnumerable<Mend>> MendsForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    );

    private async Task<Document?> FixAtOnceAsync(FixAllContext context, Document document, ImmutableArray<Diagnostic> diagnostics)
    {
        var changes = new HashSet<TextChange>();
        foreach (var diagnostic in diagnostics.Where(diagnostic => context.DiagnosticIds.Contains(diagnostic.Id)))
        {
            var mends = await MendsForAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
            changes.UnionWith(mends.FirstOrDefault(mend => IsChosen(mend, context))?.Changes ?? []);
        }

        return Mend.Apply(document, await document.GetTextAsync(context.CancellationToken).ConfigureAwait(false), changes);
    }
}
