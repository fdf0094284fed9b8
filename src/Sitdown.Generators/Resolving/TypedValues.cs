using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;

namespace Sitdown.Generators.Resolving;

/// <summary>The types that a string converts to: lengths, colours, strokes, sides and texts.</summary>
internal static class TypedValues
{
    public const string Text = "ChartText";

    /// <summary>The type and the string of a conversion or of a call of <c>Parse</c>, or null for any other operation.</summary>
    public static (string Type, IOperation Text)? SourceOf(IOperation operation) =>
        operation switch
        {
            IConversionOperation { OperatorMethod: { } method } conversion when method.ContainingType.LibraryName() is { } type => (
                type,
                conversion.Operand
            ),
            IInvocationOperation { TargetMethod.Name: "Parse", Arguments: [var text] } call when call.Owner() is { } type => (
                type,
                text.Value
            ),
            _ => null,
        };

    /// <summary>What the type's <c>Parse</c> throws for a text, or null.</summary>
    public static ValueDiagnostic? Check(string type, string text) =>
        type switch
        {
            "ChartLength" => Length.Parse(Word.Trimmed(text), out _),
            "ChartColor" => Rgba.Parse(Word.Trimmed(text), out _),
            "ChartStroke" => Stroke.Parse(text, out _),
            "ChartSides" => Sides.Parse(text, LengthRule.Negative | LengthRule.Percent, out _),
            _ => null,
        };
}
