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
    internal override Task<IEnumerable<TextFix>> GetFixesAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        var edit = SourceEdit.From(diagnostic);
        IEnumerable<TextFix> fixes = edit is null
            ? []
            : [new(edit.Title, diagnostic.Id, [edit.Change]) { KeepsMeaning = edit.KeepsMeaning }];
        return Task.FromResult(fixes);
    }
}
