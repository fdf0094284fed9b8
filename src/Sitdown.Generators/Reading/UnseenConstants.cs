using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>
/// A generator sees no generated code, so it cannot read a generated constant that the compiler and the analyzer can.
/// The members then throw <see cref="DiagnosticInfo"/>, and the analyzer learns of it from their source.
/// </summary>
internal static class UnseenConstants
{
    private static readonly HashSet<string?> OwnEnums =
    [
        .. Enum.GetValues(typeof(ElementKind)).Cast<ElementKind>().SelectMany(Schema.Of).Select(rule => (rule as ChoiceKey)?.EnumName),
    ];

    public static DiagnosticInfo DiagnosticInfo { get; } =
        new(
            DiagnosticId.UnseenConstant,
            "an argument could not be read when the chart was generated, since generators do not see generated constants; write the value itself, or a constant of your own",
            default
        );

    public static SourceDiagnostic? Find(INamedTypeSymbol type, ChartDeclaration chart, CancellationToken cancellation)
    {
        var named = chart.Attributes.SelectMany(attribute => attribute.Arguments).Where(NamesAConstant).Take(2).ToList();
        var wasUnreadable =
            named.Count > 0
            && type.GetMembers(MemberNames.Chart)
                .Where(member => TypeChecks.IsIn(member.Locations[0], chart.Shape.FileName))
                .SelectMany(member => member.DeclaringSyntaxReferences[0].GetSyntax(cancellation).DescendantTokens())
                .Any(token => token.ValueText == DiagnosticInfo.Id);
        return wasUnreadable
            ? new SourceDiagnostic(DiagnosticInfo, named.Count == 1 ? named[0].GetLocation() : chart.Attributes[0].Syntax.GetLocation())
            : null;
    }

    /// <summary>Whether an argument may depend on a declaration. The members of Sitdown's own enums do not count.</summary>
    public static bool NamesAConstant(AttributeArgumentSyntax argument) =>
        argument.Expression is not LiteralExpressionSyntax
        && !(
            argument.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax owner }
            && OwnEnums.Contains(owner.Identifier.ValueText)
        )
        && argument.Expression.DescendantNodesAndSelf().Any(node => node is SimpleNameSyntax);
}
