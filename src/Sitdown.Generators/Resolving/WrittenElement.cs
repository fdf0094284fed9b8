using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reading;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>The element that a call of the builder or an options record will make, with the source of each value.</summary>
internal sealed class WrittenElement(ElementKind kind, SyntaxNode syntax, KnownValues values)
{
    private readonly Dictionary<SourcePosition, IOperation> _sources = [];

    public SyntaxNode Syntax => syntax;

    /// <summary>It lacks the properties that are not known, and has a blank for each name that is not.</summary>
    public Element Element { get; private set; } = Blank(kind);

    /// <summary>Whether all is known that decides if the chart can be built.</summary>
    public bool IsWhole { get; private set; } = true;

    /// <summary>Whether every name, title and label is known too.</summary>
    public bool HasAllTexts { get; private set; } = true;

    /// <summary>Reads an options record, or gives null if the value is none.</summary>
    public static WrittenElement? OfOptions(IOperation value, KnownValues values)
    {
        if (OptionKeys.KindOf(value.Type) is not { } kind)
        {
            return null;
        }

        var element = new WrittenElement(kind, value.Syntax, values);
        element.AddOptions(value);
        return element;
    }

    /// <summary>Reads the arguments of a method of the builder, whose parameters have the names of their keys.</summary>
    public void AddArguments(IInvocationOperation call)
    {
        var arguments = call.Arguments.ToLookup(argument => OptionKeys.KindOf(argument.Parameter!.Type) is not null);
        foreach (var argument in arguments[false])
        {
            Set(OptionKeys.OfParameter(kind, argument.Parameter!.Name), argument.Value);
        }

        foreach (var argument in arguments[true])
        {
            AddOptions(argument.Value);
        }
    }

    /// <summary>Sets a property, unless the value is null. If the value is not known, the property is no longer known.</summary>
    public void Set(PropertyKey? key, IOperation value)
    {
        if (values.IsNull(value) && key is not { IsArgument: true })
        {
            return;
        }

        if (key is not null && Read(new SourcePosition(0, key), value) is { } property)
        {
            Element = Element.With(property);
            return;
        }

        IsWhole = false;
        Element = key is null ? Element : Element.Without(key);
    }

    public Location Locate(SourcePosition position) =>
        StringAt(position)?.Locate(position.Word) ?? (SourceAt(position)?.Syntax ?? syntax).GetLocation();

    public WrittenString? StringAt(SourcePosition position) => SourceAt(position) is { } value ? values.ConvertedString(value) : null;

    /// <summary>An error of the run-time checks, with the fix that it suggests.</summary>
    public UsageDiagnostic ToDiagnostic(string id, DiagnosticInfo error)
    {
        var position = error.SourcePosition;
        var diagnostic = new UsageDiagnostic(id, error.Message, Locate(position));
        if (StringAt(position) is not { } written || error.Suggestion is not { } suggestion)
        {
            return diagnostic;
        }

        var isAccepted = Suggestions.IsAccepted(position.Property, written.Text, position.Word, suggestion);
        return isAccepted ? diagnostic with { Fix = written.ChangeTo(suggestion, position.Word) } : diagnostic;
    }

    /// <summary>The values that are wrong whatever else the chart has.</summary>
    public IEnumerable<DiagnosticInfo> WrongValues()
    {
        var diagnostics = new DiagnosticBag();
        ValueChecks.Check(Element, 0, diagnostics);
        return diagnostics.All.Where(diagnostic => diagnostic.Severity == DiagnosticLevel.Error);
    }

    /// <summary>The options of <c>Furnish</c> have their first pattern unless they name another.</summary>
    private static Element Blank(ElementKind kind) =>
        kind == ElementKind.Furnish ? new Element(kind).With(FurnishKeys.Pattern, FurnishKeys.Pattern.Choices[0]) : new Element(kind);

    /// <summary>A property that cannot be null is left unwritten while it has its default.</summary>
    private static bool IsDefault(ISimpleAssignmentOperation assignment, object? constant) =>
        assignment.Target.Type is { IsValueType: true, OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T }
        && constant is false or 0;

    private IOperation? SourceAt(SourcePosition position)
    {
        var key = position with { Element = 0, Word = null };
        return _sources.TryGetValue(key, out var value) ? value : null;
    }

    private void AddOptions(IOperation options)
    {
        var (assignments, isComplete) = values.Properties(options);
        IsWhole &= isComplete;
        var properties = assignments
            .Where(entry => !IsDefault(entry.Value, values.Constant(entry.Value.Value)))
            .Select(entry => (Key: OptionKeys.OfProperty(kind, entry.Key), entry.Value.Value));

        // The run-time library has the same order, and so reports the same error first.
        foreach (var (key, value) in properties.OrderBy(property => property.Key is null ? 0 : (uint)Schema.IndexOf(kind, property.Key)))
        {
            Set(key, value);
        }
    }

    private Property? Read(SourcePosition position, IOperation value)
    {
        // The array of a params list has no source of its own.
        if (
            value.Syntax is ExpressionSyntax
            && value is not IArrayCreationOperation { IsImplicit: true }
            && value.Parent is not IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue }
        )
        {
            _sources[position] = value;
        }

        return position.Property switch
        {
            TextKey key when ReadString(position, value) is { } text => key.Of(text),
            NumberKey key when ReadNumber(position, value) is { } number => key.Of(number),
            DecimalKey key when values.Number(value) is { } number => key.Of(number),
            FlagKey key when values.Constant(value) is bool flag => key.Of(flag),
            RichTextKey key when values.Text(value) is { } text => key.Of(text),
            RichTextKey key when key == ChartKeys.Title || key == ItemKeys.Label => key.Of(ReadName(position, value)),
            ListKey<string> key when ReadList(position, value, ReadString) is { } texts && !texts.Contains(null) => key.Of(
                texts.Cast<string>().ToArray()
            ),
            ListKey<int> key when ReadList(position, value, ReadNumber) is { } numbers && !numbers.Contains(null) => key.Of(
                numbers.Cast<int>().ToArray()
            ),
            ListKey<RichText> key when ReadList(position, value, ReadName) is { } names => key.Of(names),
            ListKey<EquatableArray<RichText>> key when ReadList(position, value, ReadTable) is { } tables && !tables.Contains(null) =>
                key.Of(tables.Select(names => new EquatableArray<RichText>(names!)).ToArray()),
            _ => null,
        };
    }

    private T[]? ReadList<T>(SourcePosition position, IOperation value, Func<SourcePosition, IOperation, T> readEntry)
    {
        var list = values.List(value);
        if (!list.IsComplete)
        {
            return null;
        }

        var entries = new T[list.Entries.Count];
        for (var i = 0; i < entries.Length; i++)
        {
            var entry = position.Index < 0 ? position with { Index = i } : position with { Place = i };
            _sources[entry] = list.Entries[i];
            entries[i] = readEntry(entry, list.Entries[i]);
        }

        return entries;
    }

    private RichText[]? ReadTable(SourcePosition position, IOperation value) => ReadList(position, value, ReadName);

    private RichText ReadName(SourcePosition position, IOperation value)
    {
        var name = values.Text(value);
        HasAllTexts &= name is not null;
        return name ?? default;
    }

    private int? ReadNumber(SourcePosition position, IOperation value) => values.Constant(value) as int?;

    private string? ReadString(SourcePosition position, IOperation value)
    {
        var origin = values.Origin(value);
        switch (values.Constant(value))
        {
            case char sign:
                return new string(sign, 1);
            case int member when origin.Type is { TypeKind: TypeKind.Enum } type:
                return EnumNames.Of(type, member);
        }

        // A conversion that fails throws by itself, before the element is made.
        var text = values.ConvertedString(value)?.Text;
        var failsToConvert =
            text is not null && TypedValues.SourceOf(origin) is { } source && TypedValues.Check(source.Type, text) is not null;
        return failsToConvert ? null : text;
    }
}
