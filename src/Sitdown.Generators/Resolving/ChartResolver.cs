using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Sitdown.Generators.Resolving;

/// <summary>
/// Finds the chart that an expression of one file stands for: a declared chart or a chain of the builder,
/// through <c>With…</c> calls and through locals, fields and properties that are assigned once. One thread uses it.
/// </summary>
internal sealed class ChartResolver(SemanticModel semantics, ProjectCharts charts, CancellationToken cancellation)
{
    private readonly Dictionary<IOperation, ChartStep> _steps = [];

    public KnownValues Values { get; } = new(semantics, cancellation);

    public IOperation? OperationOf(ExpressionSyntax expression)
    {
        while (expression is ParenthesizedExpressionSyntax parenthesized)
        {
            expression = parenthesized.Expression;
        }

        return semantics.GetOperation(expression, cancellation);
    }

    /// <summary>Null if the value is no chart, or if it is not certain which.</summary>
    public KnownChart? Resolve(IOperation value) => StepOf(Values.Origin(value)).Chart;

    /// <summary>The field or property from which a chart is made, if it is made from one.</summary>
    public ISymbol? MemberBehind(IOperation value)
    {
        var link = Values.Origin(value);
        while (AsChange(link) is { } change)
        {
            link = Values.Origin(change.Instance!);
        }

        return MemberOf(link);
    }

    /// <summary>The outcome of a call that gives a chart. A loop, since a chain may be very long.</summary>
    public ChartStep StepOf(IOperation last)
    {
        var changes = new Stack<IInvocationOperation>();
        var link = last;
        while (!_steps.ContainsKey(link) && AsChange(link) is { } call)
        {
            changes.Push(call);
            link = Values.Origin(call.Instance!);
        }

        if (!_steps.TryGetValue(link, out var step))
        {
            step = Start(link);
            _steps.Add(link, step);
        }

        foreach (var change in changes)
        {
            cancellation.ThrowIfCancellationRequested();
            step = step.Chart is null ? ChartStep.Unknown : new ChartChange(step.Chart, change, Values).Apply();
            _steps.Add(change, step);
        }

        return step;
    }

    private static IInvocationOperation? AsChange(IOperation link) =>
        link is IInvocationOperation { Instance: not null } call && call.Owner() == LibrarySymbols.Chart ? call : null;

    private static ISymbol? MemberOf(IOperation origin) =>
        origin is IMemberReferenceOperation reference && origin.Type.LibraryName() == LibrarySymbols.Chart ? reference.Member : null;

    private ChartStep Start(IOperation origin)
    {
        if (MemberOf(origin) is { } member)
        {
            return new ChartStep(charts.OfMember(member, cancellation), []);
        }

        if (origin is IInvocationOperation { TargetMethod.Name: "Build" } build && build.Owner() == LibrarySymbols.Builder)
        {
            return BuilderChain.Read(build, Values) is { } chain ? chain.Build() with { Chain = chain } : ChartStep.Unknown;
        }

        return ChartStep.Unknown;
    }
}
