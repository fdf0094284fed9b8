using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>Reads the values in one file that are certain before the program runs. Each method gives null for any other.</summary>
internal sealed class KnownValues(SemanticModel semantics, CancellationToken cancellation)
{
    private readonly Locals _locals = new();

    /// <summary>Where a value comes from: behind the conversions that C# has built in, and behind locals that are assigned once.</summary>
    public IOperation Origin(IOperation value)
    {
        while (StepBack(value) is { } earlier)
        {
            value = earlier;
        }

        return value;
    }

    public object? Constant(IOperation? value) =>
        value is not null && Origin(value).ConstantValue is { HasValue: true } known ? known.Value : null;

    public double? Number(IOperation? value) =>
        Constant(value) switch
        {
            double number => number,
            int number => number,
            _ => null,
        };

    public bool IsNull(IOperation value)
    {
        var origin = Origin(value);
        var isNullable = origin.Type is { IsReferenceType: true } or { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T };
        return origin.ConstantValue is { HasValue: true, Value: null } || (origin is IDefaultValueOperation && isNullable);
    }

    /// <summary>A string, with LF for each line break of the source file, as in an attribute.</summary>
    public WrittenString? String(IOperation? value)
    {
        if (Constant(value) is not string text || value!.Syntax is not ExpressionSyntax expression)
        {
            return null;
        }

        return new WrittenString(text.Contains("\r\n") ? StringLiterals.WithLineFeeds(text, expression) : text, expression);
    }

    /// <summary>The string that becomes a length, a colour or a text, through its conversion or through <c>Parse</c>.</summary>
    public WrittenString? ConvertedString(IOperation value)
    {
        var origin = Origin(value);
        var written = String(TypedValues.SourceOf(origin)?.Text ?? value);
        var isInLocal = written is not null && !value.Syntax.Span.Contains(written.Expression.Span);
        return isInLocal && value.Syntax is ExpressionSyntax use ? written! with { Expression = use } : written;
    }

    /// <summary>A name or a title, from a string or from <c>ChartText.Bold</c> and <c>Italic</c>.</summary>
    public RichText? Text(IOperation value)
    {
        var isBold = false;
        var isItalic = false;
        while (Origin(value) is IInvocationOperation { TargetMethod.Name: "Bold" or "Italic" } call && call.Owner() == TypedValues.Text)
        {
            isBold |= call.TargetMethod.Name == "Bold";
            isItalic |= call.TargetMethod.Name == "Italic";
            value = call.Arguments[0].Value;
        }

        return ConvertedString(value) is { } written ? new RichText(written.Text, isBold, isItalic) : null;
    }

    /// <summary>An array, a <c>params</c> list, a collection expression or a <c>List</c> with an initializer.</summary>
    public KnownList List(IOperation? value)
    {
        var origin = value is null ? null : Origin(value);
        return origin switch
        {
            IArrayCreationOperation { Initializer: { } array } => new KnownList(array.ElementValues, IsComplete: true),
            { Syntax: CollectionExpressionSyntax collection } => Entries(collection),
            IObjectCreationOperation { Arguments.Length: 0, Initializer: { } list } when KeepsEveryEntry(origin.Type) => Entries(list),
            _ => KnownList.Unknown,
        };
    }

    /// <summary>
    /// The value of each property that an object initializer sets, with those that <c>with</c> expressions replace.
    /// It is not complete if the object was made elsewhere.
    /// </summary>
    public (Dictionary<string, ISimpleAssignmentOperation> Assignments, bool IsComplete) Properties(IOperation value)
    {
        var assignments = new Dictionary<string, ISimpleAssignmentOperation>(StringComparer.Ordinal);
        var origin = Origin(value);
        while (origin is IWithOperation copy)
        {
            AddMissing(assignments, copy.Initializer);
            origin = Origin(copy.Operand);
        }

        AddMissing(assignments, (origin as IObjectCreationOperation)?.Initializer);
        return (assignments, origin is IObjectCreationOperation || IsNull(origin));
    }

    private static void AddMissing(
        Dictionary<string, ISimpleAssignmentOperation> assignments,
        IObjectOrCollectionInitializerOperation? from
    )
    {
        foreach (var assignment in from?.Initializers.OfType<ISimpleAssignmentOperation>() ?? [])
        {
            if (assignment.Target is IPropertyReferenceOperation { Property.Name: var name } && !assignments.ContainsKey(name))
            {
                assignments.Add(name, assignment);
            }
        }
    }

    /// <summary>A set drops repeats, and a user's own collection may do anything.</summary>
    private static bool KeepsEveryEntry(ITypeSymbol? type)
    {
        var isOfFramework = type?.ContainingNamespace?.ContainingNamespace?.Name == "Collections";
        var isList = type?.Name is "List" or "IList" or "IEnumerable" or "ICollection" or "IReadOnlyList" or "IReadOnlyCollection";
        return type is IArrayTypeSymbol || (isOfFramework && isList);
    }

    private static KnownList Entries(IObjectOrCollectionInitializerOperation list)
    {
        var additions = list.Initializers.OfType<IInvocationOperation>().Where(add => !add.TargetMethod.IsExtensionMethod).ToList();
        return new KnownList(additions.ConvertAll(add => add.Arguments[0].Value), additions.Count == list.Initializers.Length);
    }

    // The oldest compiler that loads this analyzer has no operation for a collection expression.
    private KnownList Entries(CollectionExpressionSyntax collection)
    {
        if (!KeepsEveryEntry(semantics.GetTypeInfo(collection, cancellation).ConvertedType))
        {
            return KnownList.Unknown;
        }

        var written = collection.Elements.OfType<ExpressionElementSyntax>();
        var entries = written.Select(element => semantics.GetOperation(element.Expression, cancellation)).OfType<IOperation>().ToList();
        return new KnownList(entries, entries.Count == collection.Elements.Count);
    }

    private IOperation? StepBack(IOperation value) =>
        value switch
        {
            { ConstantValue.HasValue: true } => null,
            IConversionOperation { OperatorMethod: null, Conversion.IsImplicit: true } conversion => conversion.Operand,
            ILocalReferenceOperation local => _locals.ValueOf(local),
            _ => null,
        };
}
