using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sitdown.Generators.Resolving;

/// <summary>Finds the one expression that gives a readonly field or a get-only property its value.</summary>
internal sealed class FixedMembers
{
    private readonly ConcurrentDictionary<ISymbol, HashSet<string>> _assignedNames = new(SymbolEqualityComparer.Default);

    /// <summary>Null if the member has no source, or may hold anything else.</summary>
    public ExpressionSyntax? ValueOf(ISymbol member, CancellationToken cancellation)
    {
        if (!IsFixed(member) || member.DeclaringSyntaxReferences is not [var reference])
        {
            return null;
        }

        return reference.GetSyntax(cancellation) switch
        {
            VariableDeclaratorSyntax field => UnlessAssigned(member, field.Initializer, cancellation),
            PropertyDeclarationSyntax property when !property.Modifiers.Any(SyntaxKind.PartialKeyword) => ValueOf(
                member,
                property,
                cancellation
            ),
            _ => null,
        };
    }

    private static bool IsFixed(ISymbol member) =>
        member switch
        {
            IFieldSymbol field => field.IsReadOnly,
            IPropertySymbol property => property is { IsReadOnly: true, RefKind: RefKind.None } && !MayBeOverridden(property),
            _ => false,
        };

    private static bool MayBeOverridden(IPropertySymbol property) =>
        (property.IsVirtual || property.IsAbstract || property.IsOverride) && !property.IsSealed && !property.ContainingType.IsSealed;

    /// <summary>Only a constructor, an <c>init</c> accessor or an initializer of its own type can assign such a member.</summary>
    private static bool MayAssign(SyntaxNode member) => member is not (MethodDeclarationSyntax or BaseTypeDeclarationSyntax);

    private static IEnumerable<string> NamesAssignedBy(SyntaxNode node)
    {
        var target = node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,
            ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => argument.Expression,
            RefExpressionSyntax reference => reference.Expression,
            PrefixUnaryExpressionSyntax pointer when pointer.IsKind(SyntaxKind.AddressOfExpression) => pointer.Operand,
            _ => null,
        };
        return target?.DescendantTokens().Select(token => token.ValueText) ?? [];
    }

    private ExpressionSyntax? ValueOf(ISymbol member, PropertyDeclarationSyntax property, CancellationToken cancellation) =>
        property.AccessorList?.Accessors.FirstOrDefault() switch
        {
            null => property.ExpressionBody?.Expression,
            { ExpressionBody: { } arrow } => arrow.Expression,
            { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
            { Body: null } => UnlessAssigned(member, property.Initializer, cancellation),
            _ => null,
        };

    /// <summary>Names are compared and nothing is bound, so an assignment to a namesake counts too.</summary>
    private ExpressionSyntax? UnlessAssigned(ISymbol member, EqualsValueClauseSyntax? initializer, CancellationToken cancellation)
    {
        var assigned = _assignedNames.GetOrAdd(member.ContainingType, type => NamesAssignedIn(type, cancellation));
        return assigned.Contains(member.Name) ? null : initializer?.Value;
    }

    private static HashSet<string> NamesAssignedIn(ISymbol type, CancellationToken cancellation)
    {
        var declarations = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellation)).OfType<TypeDeclarationSyntax>();
        var nodes = declarations.SelectMany(part => part.Members).Where(MayAssign).SelectMany(member => member.DescendantNodes());
        return new HashSet<string>(nodes.SelectMany(NamesAssignedBy), StringComparer.Ordinal);
    }
}
