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
    private protected override IEnumerable<TextFix> GetFixes(DiagnosticInfo diagnostic, ChartSource source, CancellationToken cancellation)
    {
        var position = diagnostic.SourcePosition;
        var row = source.Chart.Attributes[position.Element];
        var table = SourceSpans.TextAt(position, row)!;
        var suffix = Markup.SplitNames(table).ElementAt(position.Place);
        var commaIndex = table.Substring(0, suffix.Start).TrimEnd().Length - 1;
        var comma = new Word(table.Substring(commaIndex, 1), commaIndex);
        if (AttributeEdits.Replace(row, position with { Word = comma }, Markup.Escape + comma.Text) is { } change)
        {
            yield return new TextFix("Escape the comma, to keep the name whole", "EscapeComma", [change]);
        }
    }
}
