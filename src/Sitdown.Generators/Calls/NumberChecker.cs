using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Checks the counts, distances and weights that a rule, the options of a plan or a document refuses at once.</summary>
internal static class NumberChecker
{
    private const string Options = "PlanOptions";

    private static readonly Range Count = new(1, int.MaxValue, "1 or more");

    public static IEnumerable<UsageDiagnostic> OfCall(IInvocationOperation call, KnownValues values) =>
        call.Arguments.Select(argument => Check(call.Owner(), argument.Parameter?.Name, argument.Value, values)).OfType<UsageDiagnostic>();

    public static IEnumerable<UsageDiagnostic> OfOptions(IOperation creation, KnownValues values)
    {
        if (creation.Type.LibraryName() != Options)
        {
            return [];
        }

        var assignments = values.Properties(creation).Assignments;
        return assignments.Select(entry => Check(Options, entry.Key, entry.Value.Value, values)).OfType<UsageDiagnostic>();
    }

    private static Range? RangeOf(string? owner, string? name) =>
        (owner, name) switch
        {
            (LibrarySymbols.Rule, "rows" or "count") or (LibrarySymbols.Document, "across" or "down") => Count,
            (LibrarySymbols.Rule, "seats" or "meters") => new Range(0, Limits.Seats, MessageText.Text($"from 0 to {Limits.Seats}")),
            (LibrarySymbols.Rule, "weight") => new Range(0, 1e9, "from 0 to a billion"),
            (Options, "ReserveSeats") => new Range(0, int.MaxValue, "0 or more"),
            (Options, "Effort") => new Range(double.Epsilon, 1000, "above 0 and at most 1000"),
            _ => null,
        };

    private static UsageDiagnostic? Check(string? owner, string? name, IOperation value, KnownValues values)
    {
        if (RangeOf(owner, name) is not { } range || values.Number(value) is not { } number || range.Holds(number))
        {
            return null;
        }

        // A named number is a setting, which the code may test before it makes this call.
        if (value.DescendantsAndSelf().Any(part => part is ILocalReferenceOperation or IFieldReferenceOperation))
        {
            return null;
        }

        var message = MessageText.Text($"{name} is {number}, but must be {range.Text}");
        return new UsageDiagnostic(UsageId.NumberOutOfRange, message, value.Syntax.GetLocation());
    }

    private sealed record Range(double Least, double Most, string Text)
    {
        public bool Holds(double number) => number >= Least && number <= Most;
    }
}
