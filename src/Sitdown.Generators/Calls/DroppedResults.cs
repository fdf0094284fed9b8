using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Generators.Emitting;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Finds the statements whose only effect is a result that nobody keeps.</summary>
internal static class DroppedResults
{
    public static UsageDiagnostic? Of(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (call.Parent is not IExpressionStatementOperation || call.Syntax is not InvocationExpressionSyntax syntax)
        {
            return null;
        }

        var location = (syntax.Expression is MemberAccessExpressionSyntax access ? access.Name : syntax.Expression).GetLocation();
        if (method is { Name: MemberNames.Render, ReturnType: IArrayTypeSymbol })
        {
            const string Message = "Render without a path returns the bytes and writes no file; pass a path, or use the result";
            return new UsageDiagnostic(UsageId.DroppedResult, Message, location, AddPath(call, syntax));
        }

        if (!GivesCopy(call))
        {
            return null;
        }

        if (call.Owner() == PageChecker.Canvas)
        {
            var advice = $"{method.Name} returns another canvas, and leaves this one as it is; draw on the result";
            return method.Name is "Box" or "NextPage" ? null : new UsageDiagnostic(UsageId.DroppedResult, advice, location, null);
        }

        var message = $"{method.Name} returns a changed copy, and leaves this {method.ContainingType.Name} as it is; use the result";
        return new UsageDiagnostic(UsageId.DroppedResult, message, location, Assign(call));
    }

    private static bool GivesCopy(IInvocationOperation call) =>
        call.Instance is not null && call.Owner() is not (null or LibrarySymbols.Builder) && call.Type.LibraryName() == call.Owner();

    private static SourceEdit? AddPath(IInvocationOperation call, InvocationExpressionSyntax syntax)
    {
        if (syntax.ArgumentList.Arguments.Count > 0)
        {
            return null;
        }

        var path = (call.TargetMethod.IsStatic ? call.TargetMethod.ContainingType.Name : "chart") + ".pdf";
        return new SourceEdit($"Render to '{path}'", Insert(syntax.ArgumentList.OpenParenToken.Span.End, Literals.Of(path)));
    }

    private static SourceEdit? Assign(IInvocationOperation call)
    {
        IOperation start = call;
        while (start is IInvocationOperation link && GivesCopy(link))
        {
            start = link.Instance!;
        }

        var canAssign =
            start
            is ILocalReferenceOperation { Local: { IsForEach: false, IsUsing: false, IsRef: false } }
                or IParameterReferenceOperation { Parameter.RefKind: RefKind.None or RefKind.Ref }
                or IFieldReferenceOperation { Field.IsReadOnly: false };
        return canAssign
            ? new SourceEdit($"Assign the result to '{start.Syntax}'", Insert(call.Syntax.SpanStart, $"{start.Syntax} = "))
            : null;
    }

    private static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);
}
