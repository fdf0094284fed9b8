using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Tells whether code may be meant to throw: inside a <c>try</c> that catches, or in a function that a test is given.</summary>
internal static class Guards
{
    public static bool ExpectsException(IOperation operation) => ExpectsException(operation, []);

    private static bool ExpectsException(IOperation operation, HashSet<IOperation> seenFunctions)
    {
        for (var inner = operation; inner.Parent is { } outer; inner = outer)
        {
            var isGuarded = outer switch
            {
                ITryOperation attempt => attempt.Body == inner && !attempt.Catches.IsEmpty,
                IAnonymousFunctionOperation lambda => !IsRunUnguarded(lambda),
                ILocalFunctionOperation function => seenFunctions.Add(function) && Locals.UsesOf(function).Any(IsGuardedUse),
                IMethodBodyOperation body => HasExpectedException(body),
                _ => false,
            };
            if (isGuarded)
            {
                return true;
            }
        }

        return false;

        bool IsGuardedUse(IOperation use) =>
            (use is IMethodReferenceOperation && !IsRunUnguarded(use)) || ExpectsException(use, seenFunctions);
    }

    /// <summary>
    /// Test libraries have many ways to expect an exception, and users add their own. So a function counts as unguarded only
    /// if it goes straight to a method of .NET or of Sitdown, as with <c>Select</c> or <c>MapGet</c>.
    /// </summary>
    private static bool IsRunUnguarded(IOperation function)
    {
        while (function.Parent is IDelegateCreationOperation or IConversionOperation)
        {
            function = function.Parent;
        }

        if (function.Parent is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property } })
        {
            return property is { Name: "EachPage" } && property.ContainingType.LibraryName() is not null;
        }

        if (function.Parent is not IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter })
        {
            return false;
        }

        var space = call.TargetMethod.ContainingNamespace.ToDisplayString() + ".";
        var isOfFramework =
            space.StartsWith("System.", StringComparison.Ordinal) || space.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal);
        var isOnlyStored = parameter.OriginalDefinition.Type is ITypeParameterSymbol;
        return (isOfFramework || call.Owner() is not null) && !isOnlyStored;
    }

    private static bool HasExpectedException(IMethodBodyOperation body)
    {
        var attributes = body.SemanticModel?.GetDeclaredSymbol(body.Syntax)?.GetAttributes() ?? default;
        return !attributes.IsDefault && attributes.Any(attribute => attribute.AttributeClass?.Name == "ExpectedExceptionAttribute");
    }
}
