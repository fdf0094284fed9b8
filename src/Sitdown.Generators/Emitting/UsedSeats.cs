using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Sitdown.Core;
using Sitdown.Generators.Reading;

namespace Sitdown.Generators.Emitting;

/// <summary>
/// A chart with errors has no seats, so each use of its class <c>Seats</c> would be one more error and bury the true one.
/// It gets the constants that the project uses instead.
/// </summary>
internal static class UsedSeats
{
    public static EquatableArray<string> Of(CheckedChart chart, Compilation compilation, CancellationToken cancellation)
    {
        if (chart.Room is not null || !chart.Model.Members.Contains(MemberNames.Seats))
        {
            return default;
        }

        var names =
            from tree in compilation.SyntaxTrees
            where tree.GetText(cancellation).ToString().Contains(MemberNames.Seats + ".")
            from access in tree.GetRoot(cancellation).DescendantNodes().OfType<MemberAccessExpressionSyntax>()
            where !access.Name.IsMissing && MayBeSeatsOf(access.Expression, chart.Model.Type.Name)
            select access.Name.Identifier.ValueText;
        return names.Distinct(StringComparer.Ordinal).OrderBy(name => name, StringComparer.Ordinal).ToArray();
    }

    private static bool MayBeSeatsOf(ExpressionSyntax expression, string chartName) =>
        LastNameOf(expression) == MemberNames.Seats
        && (expression is not MemberAccessExpressionSyntax qualified || LastNameOf(qualified.Expression) == chartName);

    private static string? LastNameOf(ExpressionSyntax expression) =>
        expression switch
        {
            SimpleNameSyntax name => name.Identifier.ValueText,
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            AliasQualifiedNameSyntax global => global.Name.Identifier.ValueText,
            _ => null,
        };
}
