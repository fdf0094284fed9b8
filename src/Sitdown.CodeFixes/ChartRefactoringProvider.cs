using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Sitdown.CodeFixes.Editing;
using Sitdown.CodeFixes.Layout;
using Sitdown.CodeFixes.Refactorings;
using Sitdown.Core;

namespace Sitdown.CodeFixes;

/// <summary>Other ways to write a free chart, which leave every seat where it is.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp), Shared]
public sealed class ChartRefactoringProvider : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var source = await ChartSource.AtAsync(context.Document, context.Span.Start, context.CancellationToken).ConfigureAwait(false);
        if (source is { Chart.Description.Chart.Kind: ElementKind.FreeSeatingChart, Result.Room: { Items.Count: > 0 } room })
        {
            foreach (var mend in new[] { Pin(source, room), FloorPlanRewrite.Of(source, room) }.OfType<Mend>())
            {
                context.RegisterRefactoring(mend.ToAction(context.Document, source.Text));
            }
        }
    }

    private static Mend? Pin(ChartSource source, Room room)
    {
        var flowing = room.Items.Where(item => !item.Source.Has(ItemKeys.Column)).ToList();
        var changes = flowing.SelectMany(item =>
            AttributeEdits.Set(source.Chart.Attributes[item.SourcePosition.Element], Remedies.PositionOf(item.Cells))
        );
        return flowing.Count == 0 ? null : new Mend("Pin every item to its Column and Row", "Pin", changes);
    }
}
