using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Resolving;

/// <summary>
/// Finds the chart that an expression of one file stands for: a declared chart or a chain of the builder,
/// through <c>With…</c> calls and through locals that are assigned once. One thread uses it.
/// </summary>
internal sealed class ChartResolver(SemanticModel semantics, DeclaredCharts declared, CancellationToken cancellation)
{
    private readonly Dictionary<IOperation, ChartStep> _steps = [];

    public KnownValues Values { get; } = new(semantics, cancellation);

    /// <summary>Null if the expression is no chart, or if it is not certain which.</summary>
    public KnownChart? Resolve(ExpressionSyntax expression)
    {
        while (expression is ParenthesizedExpressionSyntax parenthesized)
        {
            expression = parenthesized.Expression;
        }

        return semantics.GetOperation(expression, cancellation) is { } operation ? Resolve(operation) : null;
    }

    /// <inheritdoc cref="Resolve(ExpressionSyntax)"/>
    public KnownChart? Resolve(IOperation value) => StepOf(Values.Origin(value)).Chart;

    /// <summary>The outcome of a call that gives a chart. A loop, since a chain may be very long.</summary>
    public ChartStep StepOf(IOperation last)
    {
        var changes = new Stack<IInvocationOperation>();
        var link = last;
        while (
            !_steps.ContainsKey(link)
            && link is IInvocationOperation { Instance: { } instance } call
            && call.Owner() == LibrarySymbols.Chart
        )
        {
            changes.Push(call);
            link = Values.Origin(instance);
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

    private ChartStep Start(IOperation origin)
    {
        if (origin is IPropertyReferenceOperation { Property: { Name: MemberNames.Chart, IsStatic: true } property })
        {
            return new ChartStep(declared.Of(property.ContainingType, cancellation), []);
        }

        if (origin is IInvocationOperation { TargetMethod.Name: "Build" } build && build.Owner() == LibrarySymbols.Builder)
        {
            return BuilderChain.Read(build, Values) is { } chain ? chain.Build() with { Chain = chain } : ChartStep.Unknown;
        }

        return ChartStep.Unknown;
    }
}
