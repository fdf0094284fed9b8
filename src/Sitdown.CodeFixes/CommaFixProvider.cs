using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes.Editing;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.CodeFixes;

/// <summary>Escapes the comma that gave "Jr." a seat of its own.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CommaFixProvider() : ChartFixProvider(DiagnosticId.SuffixAsSeat)
{
    private protected override IEnumerable<Mend> MendsFor(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        var row = source.Chart.Attributes[diagnostic.SourcePosition.Element];
        var table = SourceSpans.TextAt(diagnostic.SourcePosition, row)!;
        var before = table.Substring(0, Markup.SplitNames(table).ElementAt(diagnostic.SourcePosition.Place).Start).TrimEnd();
        var comma = new Word(before.Substring(before.Length - 1), before.Length - 1);
        if (AttributeEdits.Replace(row, diagnostic.SourcePosition with { Word = comma }, Markup.Escape + comma.Text) is { } change)
        {
            yield return new Mend("Escape the comma, to keep the name whole", "EscapeComma", [change]);
        }
    }
}
