using Microsoft.CodeAnalysis;

namespace Sitdown.Architecture.Tests;

/// <summary>One use of a type or a member.</summary>
/// <param name="File">The file that uses it, inside its project.</param>
/// <param name="DeclaringFile">The file that declares it, or null if another assembly does.</param>
internal sealed record SymbolUse(string File, int Line, ISymbol Symbol, string? DeclaringFile)
{
    /// <summary>The symbol if it is a type, and otherwise the type that it is a member of.</summary>
    public INamedTypeSymbol Type => Symbol as INamedTypeSymbol ?? Symbol.ContainingType;

    public bool IsIn(string folder) => File.StartsWith(folder + "/", StringComparison.Ordinal);

    public bool IsDeclaredIn(string folder) => DeclaringFile?.StartsWith(folder + "/", StringComparison.Ordinal) ?? false;

    public override string ToString()
    {
        var name = Symbol is INamedTypeSymbol ? Symbol.Name : $"{Type.Name}.{Symbol.Name}";
        return $"{File}:{Line} uses {name} ({DeclaringFile ?? Symbol.ContainingAssembly.Name})";
    }
}
