using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>Reads the <c>Dictionary</c> that is given to <c>WithSeats</c>, in both forms of its initializer.</summary>
internal static class SeatDictionary
{
    public static (List<Entry> Entries, bool IsComplete) Read(IOperation value, KnownValues values)
    {
        if (
            values.Origin(value)
            is not IObjectCreationOperation { Type: { Name: "Dictionary", ContainingNamespace.Name: "Generic" } } creation
        )
        {
            return ([], false);
        }

        var initializers = creation.Initializer?.Initializers.ToList() ?? [];
        var entries = initializers.Select(initializer => ReadEntry(initializer, values)).OfType<Entry>().ToList();
        return (entries, creation.Arguments.Length == 0 && entries.Count == initializers.Count);
    }

    private static Entry? ReadEntry(IOperation initializer, KnownValues values) =>
        initializer switch
        {
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] } } entry => new Entry(
                values.String(key.Value),
                entry.Value
            ),
            IInvocationOperation { TargetMethod.IsExtensionMethod: false, Arguments: [var key, var options] } => new Entry(
                values.String(key.Value),
                options.Value
            ),
            _ => null,
        };

    /// <summary>The label is null if it is not known.</summary>
    public sealed record Entry(WrittenString? Label, IOperation Options);
}
