using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Sitdown.Generators.Resolving;

/// <summary>Finds the value of a local that is assigned once, where it is declared.</summary>
internal sealed class Locals
{
    private readonly HashSet<IOperation> _indexedBodies = [];
    private readonly Dictionary<ISymbol, Local> _locals = new(SymbolEqualityComparer.Default);

    /// <summary>The initializer, or null if the local may hold anything else at this reference.</summary>
    public IOperation? ValueOf(ILocalReferenceOperation reference)
    {
        Index(reference);
        var local = Find(reference.Local);

        // Code with errors may use a local in its own initializer.
        var isDeclaredEarlier = local.Initializer?.Syntax.Span.End <= reference.Syntax.SpanStart;
        return isDeclaredEarlier && !local.MayChange && !reference.Local.IsRef ? local.Initializer : null;
    }

    /// <summary>Every use of a local function in the body that declares it.</summary>
    public static IEnumerable<IOperation> UsesOf(ILocalFunctionOperation function) =>
        BodyOf(function).Descendants().Where(operation => SymbolEqualityComparer.Default.Equals(MethodOf(operation), function.Symbol));

    private static IMethodSymbol? MethodOf(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => call.TargetMethod.OriginalDefinition,
            IMethodReferenceOperation reference => reference.Method.OriginalDefinition,
            _ => null,
        };

    private static IOperation BodyOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    private static bool MayChange(ILocalReferenceOperation reference) =>
        IsWritten(reference) || (!IsImmutable(reference.Local.Type) && !IsOnlyRead(reference));

    private static bool IsImmutable(ITypeSymbol type) =>
        type.IsValueType || type.SpecialType == SpecialType.System_String || type.LibraryName() is not (null or LibrarySymbols.Builder);

    private static bool IsWritten(IOperation reference)
    {
        if (reference.Syntax.Ancestors().FirstOrDefault(node => node is not ParenthesizedExpressionSyntax) is RefExpressionSyntax)
        {
            return true;
        }

        while (reference.Parent is ITupleOperation or IConversionOperation)
        {
            reference = reference.Parent;
        }

        return reference.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == reference,
            IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
            IIncrementOrDecrementOperation or IAddressOfOperation or IInvalidOperation or IDynamicInvocationOperation => true,
            _ => false,
        };
    }

    /// <summary>Sitdown never changes a collection that it is given. Any other code might.</summary>
    private static bool IsOnlyRead(IOperation collection)
    {
        while (collection.Parent is IConversionOperation { OperatorMethod: null })
        {
            collection = collection.Parent;
        }

        return collection.Parent switch
        {
            IArgumentOperation { Parent: IInvocationOperation call } => call.Owner() is not null,
            IPropertyReferenceOperation { Property.Name: "Length" or "Count" } => true,
            IForEachLoopOperation loop => loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.IsRef: false },
            _ => false,
        };
    }

    private void Index(IOperation inside)
    {
        var body = BodyOf(inside);
        if (!_indexedBodies.Add(body))
        {
            return;
        }

        foreach (var operation in body.Descendants())
        {
            if (operation is IVariableDeclaratorOperation declarator)
            {
                Find(declarator.Symbol).Initializer = declarator.Initializer?.Value;
            }
            else if (operation is ILocalReferenceOperation reference && MayChange(reference))
            {
                Find(reference.Local).MayChange = true;
            }
        }
    }

    private Local Find(ILocalSymbol symbol)
    {
        if (!_locals.TryGetValue(symbol, out var local))
        {
            local = new Local();
            _locals.Add(symbol, local);
        }

        return local;
    }

    private sealed class Local
    {
        public IOperation? Initializer { get; set; }

        public bool MayChange { get; set; }
    }
}
