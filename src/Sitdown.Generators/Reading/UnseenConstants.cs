using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>
/// A generator sees no generated code, so it cannot read a generated constant that the compiler and the analyzer can.
/// The members then throw <see cref="Error"/>, and the analyzer learns of it from their source.
/// </summary>
internal static class UnseenConstants
{
    private const string Message =
        "an argument could not be read when the chart was generated, since generators do not see generated constants; "
        + "write the value itself, or a constant of your own";

    public static DiagnosticInfo Error { get; } = new(DiagnosticId.UnseenConstant, Message, default);

    public static SourceDiagnostic? Find(INamedTypeSymbol type, ChartDeclaration chart, CancellationToken cancellation)
    {
        var arguments = chart
            .Attributes.Distinct()
            .SelectMany(attribute => attribute.Arguments.Where(argument => MayNameConstant(argument.Expression, attribute)));
        var candidates = arguments.Take(2).ToList();
        if (candidates.Count == 0 || !GeneratedChartThrowsError(type, chart.Shape.FileName, cancellation))
        {
            return null;
        }

        SyntaxNode node = candidates.Count == 1 ? candidates[0] : chart.Attributes[0].Syntax;
        return new SourceDiagnostic(Error, node.GetLocation());
    }

    private static bool GeneratedChartThrowsError(INamedTypeSymbol type, string fileName, CancellationToken cancellation)
    {
        var generated = type.GetMembers(MemberNames.Chart).FirstOrDefault(member => TypeChecks.IsIn(member.Locations[0], fileName));
        if (generated is null)
        {
            return false;
        }

        var file = generated.DeclaringSyntaxReferences[0].SyntaxTree.GetRoot(cancellation);
        var throws = file.DescendantNodes().Where(node => node is ThrowStatementSyntax or ThrowExpressionSyntax);
        return throws.SelectMany(node => node.DescendantTokens()).Any(token => token.ValueText == Error.Id);
    }

    /// <summary>Whether an argument may depend on a declaration. The members of the attribute's own enums do not count.</summary>
    private static bool MayNameConstant(ExpressionSyntax argument, ChartAttribute attribute)
    {
        var nodes = argument.DescendantNodesAndSelf(descendIntoChildren: node => !IsEnumMember(node, attribute));
        return nodes.Any(node => node is SimpleNameSyntax);
    }

    private static bool IsEnumMember(SyntaxNode node, ChartAttribute attribute) =>
        node is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax owner }
        && Schema.Of(attribute.Kind).Any(key => EnumNameOf(key) == owner.Identifier.ValueText);

    private static string? EnumNameOf(PropertyKey key) => (key as ChoiceKey)?.EnumName ?? (key as FlagsKey)?.EnumName;
}
