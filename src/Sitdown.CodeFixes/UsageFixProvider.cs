using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Generators.Diagnostics;
using Sitdown.Generators.Reporting;

namespace Sitdown.CodeFixes;

/// <summary>Makes the edit that the analyzer of calls has worked out and tried.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UsageFixProvider() : TextFixProvider([.. UsageRules.All.Select(rule => rule.Id)])
{
    private protected override Task<IEnumerable<TextFix>> GetFixesAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellation
    )
    {
        IEnumerable<TextFix> fixes = SourceEdit.From(diagnostic) is { } edit ? [new TextFix(edit.Title, diagnostic.Id, [edit.Change])] : [];
        return Task.FromResult(fixes);
    }
}
