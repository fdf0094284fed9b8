using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Turns attributes into the elements of a description.</summary>
internal sealed class ElementReader
{
    private readonly List<DiagnosticInfo> _diagnostics = [];

    /// <summary>The nulls that stand where a value is needed.</summary>
    public IReadOnlyList<DiagnosticInfo> Diagnostics => _diagnostics;

    /// <summary>Whether the compiler could not make out some argument, which it then reports itself.</summary>
    public bool HasUnreadable { get; private set; }

    public Element Read(ChartAttribute attribute, int index)
    {
        // The compiler drops a named argument that it does not know.
        HasUnreadable |=
            attribute.Data.AttributeConstructor is null
            || attribute.Syntax.HasErrors()
            || attribute.Data.NamedArguments.Length != attribute.Arguments.Count(argument => argument.NameEquals is not null);

        var element = new Element(attribute.Kind);
        foreach (var (name, value) in attribute.Values)
        {
            if (
                Schema.Find(attribute.Kind, name) is not { } rule
                || HasError(value)
                || (value.Kind == TypedConstantKind.Array) != IsList(rule)
            )
            {
                HasUnreadable = true;
            }
            else if (!value.IsNull)
            {
                element = With(element, rule, value, new SourcePosition(index, rule));
            }
            else if (rule.IsArgument)
            {
                ReportNull(rule, new SourcePosition(index, rule));
            }
        }

        return element;
    }

    /// <summary>In an attribute with errors, the compiler may leave the entries of a <c>params</c> list loose.</summary>
    private static bool IsList(PropertyKey rule) =>
        rule.Kind is ValueKind.Texts or ValueKind.Numbers or ValueKind.Names or ValueKind.Tables;

    private static bool HasError(TypedConstant value) =>
        value.Kind == TypedConstantKind.Error || (value is { Kind: TypedConstantKind.Array, IsNull: false } && value.Values.Any(HasError));

    private static string TextOf(TypedConstant value) =>
        value.Value switch
        {
            string text => text,
            char sign => new string(sign, 1),
            int number => value
                .Type!.GetMembers()
                .OfType<IFieldSymbol>()
                .FirstOrDefault(member => member.ConstantValue is int known && known == number)
                ?.Name
                ?? MessageText.Number(number),
            _ => "",
        };

    private static Element With<T>(Element element, PropertyKey key, T value) => element.With(new Property<T>(key, value));

    private Element With(Element element, PropertyKey rule, TypedConstant value, SourcePosition position) =>
        rule.Kind switch
        {
            ValueKind.Text => With(element, rule, TextOf(value)),
            ValueKind.Number => With(element, rule, value.Value as int? ?? 0),
            ValueKind.Flag => With(element, rule, value.Value is true),
            ValueKind.Rich => With(element, rule, Markup.Read(TextOf(value))),
            ValueKind.Texts => With(element, rule, Entries(rule, value, position, TextOf)),
            ValueKind.Numbers => With(element, rule, Entries(rule, value, position, entry => entry.Value as int? ?? 0)),
            ValueKind.Names => With(element, rule, Entries(rule, value, position, entry => Markup.Read(TextOf(entry)))),
            _ => With(element, rule, Entries(rule, value, position, entry => Markup.ReadTable(TextOf(entry)))),
        };

    private EquatableArray<T> Entries<T>(PropertyKey rule, TypedConstant list, SourcePosition position, Func<TypedConstant, T> read)
    {
        var entries = new T[list.Values.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            if (list.Values[i].IsNull)
            {
                ReportNull(rule, position with { Index = i });
            }

            entries[i] = read(list.Values[i]);
        }

        return entries;
    }

    private void ReportNull(PropertyKey rule, SourcePosition position)
    {
        var message = rule.Kind switch
        {
            ValueKind.Tables => "null is not a table; write \"\" for no table, or \"!\" for an empty desk",
            ValueKind.Names => "null is not a name; write \"\" for an empty seat",
            ValueKind.Rich => "null is not a label; write \"\" for none",
            ValueKind.Texts => "null is not a tag; write one, or remove it",
            _ => $"{rule.Name} is null; write a string",
        };
        _diagnostics.Add(
            new DiagnosticInfo(DiagnosticId.NullValue, message, position)
            {
                Suggestion = rule.Kind is ValueKind.Tables or ValueKind.Names or ValueKind.Rich ? "" : null,
            }
        );
    }
}
