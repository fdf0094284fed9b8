using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Checks the lengths, colours and other values that calls write as strings.</summary>
internal static class ValueChecker
{
    /// <summary>A string that does not convert throws where it stands.</summary>
    public static List<UsageDiagnostic> OfConversion(IOperation conversion, KnownValues values)
    {
        var (type, text) = TypedValues.SourceOf(conversion)!.Value;
        if (type == TypedValues.Text || values.String(text) is not { } written || TypedValues.Check(type, written.Text) is not { } error)
        {
            return [];
        }

        // The property knows its usual unit, so a page's bare "20" becomes "20mm".
        var key = KeyOf(conversion);
        error = key?.Check?.Invoke(written.Text) ?? error;
        var isAccepted = error.Suggestion is { } suggestion && Suggestions.IsAccepted(key, written.Text, error.Word, suggestion);
        var fix = isAccepted ? written.ChangeTo(error.Suggestion, error.Word) : null;
        return [new UsageDiagnostic(UsageId.BadValue, error.Message, written.Locate(error.Word), fix)];
    }

    /// <summary>An options record takes any value. It is refused only by the call that it is given to, which may be out of sight.</summary>
    public static IEnumerable<UsageDiagnostic> OfOptions(IOperation creation, KnownValues values) =>
        Check(creation, UsageId.BadOption, values);

    /// <summary>The options that a method of a chart, a document or a canvas checks at once.</summary>
    public static IEnumerable<UsageDiagnostic> OfArguments(IInvocationOperation call, KnownValues values)
    {
        var checksAtOnce = (call.Owner(), call.TargetMethod.Name) switch
        {
            (LibrarySymbols.Chart, "WithPage" or "WithLabels" or "WithSeatStyle") => true,
            (LibrarySymbols.Document, "WithPage" or "WithTextStyle" or "AddText" or "AddPage" or "AddPageBreak") => true,
            (var owner, _) => owner == PageChecker.Canvas,
        };
        return checksAtOnce ? call.Arguments.SelectMany(argument => Check(argument.Value, UsageId.BadValue, values)) : [];
    }

    private static IEnumerable<UsageDiagnostic> Check(IOperation options, string id, KnownValues values)
    {
        if (WrittenElement.OfOptions(options, values) is not { } element)
        {
            return [];
        }

        // Which properties a table may have depends on the method that its options go to.
        var errors = element.WrongValues().Where(error => error.Id != DiagnosticId.WrongKindOfChart);
        return errors.Select(error => element.ToDiagnostic(id, error));
    }

    /// <summary>The property that a value is given to, by a method of the builder or in an options record.</summary>
    public static PropertyKey? KeyOf(IOperation value)
    {
        while (value.Parent is IConversionOperation conversion)
        {
            value = conversion;
        }

        return value.Parent switch
        {
            IArgumentOperation { Parent: IInvocationOperation call } when call.Owner() == LibrarySymbols.Builder => OptionKeys.OfChart(
                call.TargetMethod.Name
            ),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property, Instance: var options } }
                when OptionKeys.KindOf(options?.Type) is { } kind => OptionKeys.OfProperty(kind, property.Name),
            _ => null,
        };
    }
}
