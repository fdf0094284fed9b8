using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Finds the choices of pages and of sides that give nothing.</summary>
internal static class ChoiceChecker
{
    /// <summary>Checks that a pack with counts has something to count.</summary>
    public static IEnumerable<UsageDiagnostic> OfCall(IInvocationOperation call, KnownValues values)
    {
        if (
            call.TargetMethod.Name != "ToDocument"
            || call.Argument("pages") is not { } pages
            || call.Argument("options") is not { } options
        )
        {
            return [];
        }

        var counts = pages.Type?.GetMembers("Counts").OfType<IFieldSymbol>().FirstOrDefault()?.ConstantValue as int?;
        var hasCounts = ((values.Constant(pages) as int?) & counts) > 0;
        var (assignments, isComplete) = values.Properties(options);
        var lacksColumn = assignments.TryGetValue("CountBy", out var column) ? values.IsNull(column.Value) : isComplete;
        return hasCounts && lacksColumn
            ? [new UsageDiagnostic(UsageId.ChoiceOfNothing, PlanWording.NothingToCount, pages.Syntax.GetLocation())]
            : [];
    }

    /// <summary>
    /// The members of one of Sitdown's enums that are joined with <c>&amp;</c> and have nothing in common.
    /// They are found by the sign, so that attributes are covered and no other part of them is bound.
    /// </summary>
    public static IEnumerable<(IOperation Join, UsageDiagnostic Diagnostic)> EmptyJoins(
        SemanticModel semantics,
        CancellationToken cancellation
    )
    {
        var root = semantics.SyntaxTree.GetRoot(cancellation);
        var text = semantics.SyntaxTree.GetText(cancellation).ToString();
        for (var at = text.IndexOf('&'); at >= 0; at = text.IndexOf('&', at + 1))
        {
            if (
                root.FindToken(at).Parent is BinaryExpressionSyntax join
                && join.IsKind(SyntaxKind.BitwiseAndExpression)
                && semantics.GetOperation(join, cancellation) is IBinaryOperation operation
                && IsEmptyJoin(operation)
            )
            {
                yield return (operation, Describe(join));
            }
        }
    }

    /// <summary>A result that is compared, or masked again, is a test and no choice.</summary>
    private static bool IsEmptyJoin(IBinaryOperation join)
    {
        var isTested = join.Parent is IBinaryOperation { OperatorKind: not BinaryOperatorKind.Or } or IIsPatternOperation;
        return join.ConstantValue.Value is 0 && !isTested && join.DescendantsAndSelf().All(IsPartOfChoice);
    }

    /// <summary>A constant of the user's own may be a setting that is masked on purpose.</summary>
    private static bool IsPartOfChoice(IOperation part) =>
        part switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.And or BinaryOperatorKind.Or } => true,
            IFieldReferenceOperation { Field.ContainingType: { TypeKind: TypeKind.Enum } type } => type.LibraryName() is not null,
            _ => false,
        };

    private static UsageDiagnostic Describe(BinaryExpressionSyntax join)
    {
        const string Message = "& keeps only what both sides have, which here is nothing; combine them with |";
        var signs = join.DescendantTokens().Where(token => token.IsKind(SyntaxKind.AmpersandToken));
        var mended = join.ReplaceTokens(signs, (sign, _) => SyntaxFactory.Token(SyntaxKind.BarToken).WithTriviaFrom(sign));
        var fix = new SourceEdit("Combine them with |", new TextChange(join.Span, mended.ToString()));
        return new UsageDiagnostic(UsageId.ChoiceOfNothing, Message, join.GetLocation(), fix);
    }
}
