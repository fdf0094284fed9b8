using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes.Editing;
using Sitdown.CodeFixes.Layout;
using Sitdown.CodeFixes.Refactorings;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Other ways to write a chart, which leave every seat where it is.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp), Shared]
public sealed class ChartRefactoringProvider : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var source = await ChartSource.AtAsync(context.Document, context.Span.Start, context.CancellationToken).ConfigureAwait(false);
        if (source?.Chart.Description is not { } written || !CanRefactor(written) || source.Result.Room is not { Items.Count: > 0 } room)
        {
            return;
        }

        TextFix?[] fixes = written.Chart.IsToScale
            ? [FurnishRewrite.Of(source, room)]
            : [Pin(source, room), FloorPlanRewrite.Of(source, room)];
        foreach (var fix in fixes.OfType<TextFix>())
        {
            context.RegisterRefactoring(fix.ToAction(context.Document, source.Text));
        }
    }

    private static bool CanRefactor(ChartDescription chart) =>
        chart.Chart.Kind == ElementKind.FreeSeatingChart || chart.IndexOf(ElementKind.Furnish) >= 0;

    private static TextFix? Pin(ChartSource source, Room room)
    {
        var flowing = room.Items.Where(item => !item.Source.Has(ItemKeys.Column)).ToList();
        if (flowing.Count == 0)
        {
            return null;
        }

        return new TextFix("Pin every item to its Column and Row", "Pin", flowing.SelectMany(item => Pin(source, item)));
    }

    private static IEnumerable<TextChange> Pin(ChartSource source, RoomItem item)
    {
        var attribute = source.Chart.Attributes[item.SourcePosition.Element];
        return AttributeEdits.Set(attribute, LayoutFixCandidates.PositionOf(item.Cells));
    }
}
