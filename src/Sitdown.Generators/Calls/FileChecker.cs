using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Advice;
using Sitdown.Generators.Legibility;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Walks the code of one file, and hands each use of Sitdown to its checks.</summary>
internal sealed class FileChecker(SemanticModel semantics, ProjectCharts charts, CancellationToken cancellation)
{
    private readonly ChartResolver _resolver = new(semantics, charts, cancellation);
    private readonly List<UsageDiagnostic> _errors = [];
    private readonly List<UsageDiagnostic> _advice = [];

    private KnownValues Values => _resolver.Values;

    /// <summary>A value that several calls use is reported once, and gets no advice beside a warning.</summary>
    public IEnumerable<UsageDiagnostic> Check()
    {
        foreach (var operation in Bodies().SelectMany(body => body.DescendantsAndSelf()))
        {
            cancellation.ThrowIfCancellationRequested();
            Check(operation);
        }

        foreach (var (join, diagnostic) in ChoiceChecker.EmptyJoins(semantics, cancellation))
        {
            AddErrors(join, [diagnostic]);
        }

        var warned = new HashSet<Location>(_errors.Select(error => error.Location));
        var diagnostics = _errors.Concat(_advice.Where(advice => !warned.Contains(advice.Location)));
        return diagnostics.GroupBy(diagnostic => (diagnostic.Id, diagnostic.Location)).Select(same => same.First());
    }

    private static bool HoldsBodies(SyntaxNode node) =>
        node
            is CompilationUnitSyntax
                or BaseNamespaceDeclarationSyntax
                or TypeDeclarationSyntax
                or BaseListSyntax
                or BasePropertyDeclarationSyntax
                or AccessorListSyntax
                or FieldDeclarationSyntax
                or VariableDeclarationSyntax
                or VariableDeclaratorSyntax;

    private static bool IsBody(SyntaxNode node) =>
        node switch
        {
            CompilationUnitSyntax file => file.Members.Any(member => member is GlobalStatementSyntax),
            BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or PrimaryConstructorBaseTypeSyntax => true,
            _ => node is ArrowExpressionClauseSyntax or EqualsValueClauseSyntax,
        };

    private IEnumerable<IOperation> Bodies()
    {
        var nodes = semantics.SyntaxTree.GetRoot(cancellation).DescendantNodesAndSelf(HoldsBodies);
        return nodes.Where(IsBody).Select(node => semantics.GetOperation(node, cancellation)).OfType<IOperation>();
    }

    private void Check(IOperation operation)
    {
        if (TypedValues.SourceOf(operation) is not null)
        {
            AddErrors(operation, ValueChecker.OfConversion(operation, Values));
        }
        else if (operation is IObjectCreationOperation or IWithOperation)
        {
            _advice.AddRange(ValueChecker.OfOptions(operation, Values));
            AddErrors(operation, [.. NumberChecker.OfOptions(operation, Values)]);
        }
        else if (
            operation is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment
            && PageChecker.IsPaper(target.Property)
        )
        {
            _advice.AddRange(PageChecker.OfPaper(assignment, _resolver));
        }
        else if (operation is IInvocationOperation call && (call.Owner() is not null || PathChecker.IsGeneratedRender(call)))
        {
            CheckCall(call);
        }
    }

    private void CheckCall(IInvocationOperation call)
    {
        List<UsageDiagnostic> errors =
        [
            .. ValueChecker.OfArguments(call, Values),
            .. NumberChecker.OfCall(call, Values),
            .. ChoiceChecker.OfCall(call, Values),
            .. RepeatedSeats.Of(call, Values),
            .. PageChecker.OfCall(call, _resolver),
            .. PathChecker.Check(call, Values, semantics.Compilation),
        ];
        if (call.Type.LibraryName() == LibrarySymbols.Chart)
        {
            var step = _resolver.StepOf(call);
            errors.AddRange(step.Errors);
            _advice.AddRange(step.Chain is null ? [] : SyntaxAdvice.Of(step.Chain));
        }

        if (call.Owner() == LibrarySymbols.Plan)
        {
            var diagnostics = PlanChecker.Check(call, _resolver);
            errors.AddRange(diagnostics.Where(diagnostic => diagnostic.Id != UsageId.HopelessWish));
            _advice.AddRange(diagnostics.Where(diagnostic => diagnostic.Id == UsageId.HopelessWish));
        }

        if (
            call is { TargetMethod.Name: MemberNames.Render or "RenderAsync", Instance: { } target }
            && _resolver.Resolve(target) is { } drawn
        )
        {
            AddLegibility(drawn);
        }

        AddErrors(call, errors);
        if (DroppedResults.Of(call) is { } dropped && !Guards.ExpectsException(call))
        {
            _advice.Add(dropped);
        }
    }

    /// <summary>Only here is the page certain. What the attributes alone cause is reported on them.</summary>
    private void AddLegibility(KnownChart chart)
    {
        var advice = new LegibilityAdvice(chart);
        _advice.AddRange(chart.Source is BuilderChain ? advice.OfAll() : advice.OfNamesInCalls());
    }

    private void AddErrors(IOperation throwing, List<UsageDiagnostic> errors)
    {
        if (errors.Count > 0 && !Guards.ExpectsException(throwing))
        {
            _errors.AddRange(errors);
        }
    }
}
