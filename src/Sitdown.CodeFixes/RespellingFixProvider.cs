using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;

namespace Sitdown.CodeFixes;

/// <summary>Takes the suggestions that only spell a value as Sitdown does. Of all suggestions, only these have Fix All.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RespellingFixProvider() : TextFixProvider([.. Sources.SelectMany(source => source.FixableDiagnosticIds)])
{
    private static readonly TextFixProvider[] Sources = [new SuggestionFixProvider(), new UsageFixProvider()];

    private protected override bool KeepsMeaning => true;

    internal override Task<IEnumerable<TextFix>> GetFixesAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation) =>
        Sources.First(source => source.FixableDiagnosticIds.Contains(diagnostic.Id)).GetFixesAsync(document, diagnostic, cancellation);
}
