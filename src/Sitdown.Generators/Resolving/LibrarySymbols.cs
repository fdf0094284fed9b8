using System.CodeDom.Compiler;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Emitting;

namespace Sitdown.Generators.Resolving;

/// <summary>Tells the types and members of Sitdown's packages from all others.</summary>
internal static class LibrarySymbols
{
    public const string Chart = "SeatingChart";
    public const string Builder = "ChartBuilder";
    public const string Document = "ChartDocument";
    public const string Plan = "SeatingPlan";
    public const string Rule = "SeatingRule";

    private const string Name = "Sitdown";

    public static bool IsLibrary(IAssemblySymbol? assembly) => assembly?.Name is Name or "Sitdown.Planning" or "Sitdown.Preview";

    /// <summary>The name of one of Sitdown's types, or null for any other.</summary>
    public static string? LibraryName(this ITypeSymbol? type)
    {
        var isInNamespace = type?.ContainingSymbol is INamespaceSymbol { Name: Name, ContainingNamespace.IsGlobalNamespace: true };
        return isInNamespace && IsLibrary(type!.ContainingAssembly) ? type.Name : null;
    }

    /// <summary>The name of Sitdown's type that has the method, or null.</summary>
    public static string? Owner(this IInvocationOperation call) => call.TargetMethod.ContainingType.LibraryName();

    /// <summary>The value for a parameter, which for a <c>params</c> list is an array.</summary>
    public static IOperation? Argument(this IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value;

    /// <summary>Whether the generator wrote a member, which a user's own member of the same name prevents.</summary>
    public static bool IsGeneratedBySitdown(this ISymbol member) => ReleaseOf(member) is not null;

    public static bool IsGeneratedByThisRelease(this ISymbol member) => ReleaseOf(member) == CodeWriter.Version;

    private static string? ReleaseOf(ISymbol member)
    {
        var mark = member.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == nameof(GeneratedCodeAttribute));
        var texts = mark?.ConstructorArguments.Where(value => value.Kind == TypedConstantKind.Primitive).Select(value => value.Value);
        return texts?.ToList() is [string tool, string release] && tool.StartsWith(Name, StringComparison.Ordinal) ? release : null;
    }
}
