using Microsoft.CodeAnalysis;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>Turns attributes into the elements of a description.</summary>
internal sealed class ElementReader(IReadOnlyList<AttributeValues> attributes)
{
    private readonly List<DiagnosticInfo> _diagnostics = [];

    /// <summary>The nulls that stand where a value is needed.</summary>
    public IReadOnlyList<DiagnosticInfo> Diagnostics => _diagnostics;

    /// <summary>Whether the compiler could not make out some argument, which it then reports itself.</summary>
    public bool HasUnreadable { get; private set; }

    public ChartDescription Read() => new(attributes.Select(ReadElement).ToArray());

    private static bool HasErrors(TypedConstant value)
    {
        if (value is { Kind: TypedConstantKind.Array, IsNull: false })
        {
            return value.Values.Any(HasErrors);
        }

        return value.Kind == TypedConstantKind.Error;
    }

    /// <summary>In an attribute with errors, the compiler may leave the entries of a <c>params</c> list loose.</summary>
    private static bool HasShapeOf(PropertyKey key, TypedConstant value)
    {
        var isList = key.Kind is ValueKind.Texts or ValueKind.Numbers or ValueKind.Names or ValueKind.Tables;
        return isList == (value.Kind == TypedConstantKind.Array);
    }

    private static int ReadNumber(TypedConstant value) => value.Value as int? ?? 0;

    private Element ReadElement(AttributeValues attribute, int index)
    {
        HasUnreadable |= attribute.HasErrors;
        var element = new Element(attribute.Kind);
        foreach (var (name, value) in attribute.Values)
        {
            var key = Schema.Find(attribute.Kind, name);
            if (attribute.IsForGenerator(name))
            {
                HasUnreadable |= HasErrors(value);
            }
            else if (key is null || HasErrors(value) || !HasShapeOf(key, value))
            {
                HasUnreadable = true;
            }
            else if (!value.IsNull)
            {
                element = element.With(ReadProperty(value, new SourcePosition(index, key)));
            }
            else if (key.IsArgument)
            {
                ReportNull(new SourcePosition(index, key));
            }
        }

        return element;
    }

    private Property ReadProperty(TypedConstant value, SourcePosition position) =>
        position.Property switch
        {
            TextKey text => text.Of(ReadText(value, position)),
            NumberKey number => number.Of(ReadNumber(value)),
            DecimalKey number => number.Of(value.Value as double? ?? 0),
            FlagKey flag => flag.Of(value.Value is true),
            RichTextKey rich => rich.Of(ReadRichText(value, position)),
            ListKey<string> texts => texts.Of(ReadList(value, position, ReadText)),
            ListKey<int> numbers => numbers.Of(ReadList(value, position, (entry, _) => ReadNumber(entry))),
            ListKey<RichText> names => names.Of(ReadList(value, position, ReadRichText)),
            ListKey<EquatableArray<RichText>> tables => tables.Of(ReadList(value, position, ReadTable)),
            _ => throw new ArgumentException("No attribute has such a kind of value.", nameof(position)),
        };

    private string ReadText(TypedConstant value, SourcePosition position) =>
        value.Value switch
        {
            string text => attributes[position.Element].TextOf(text, position.Property!, position.Index),
            char sign => new string(sign, 1),
            int number => EnumNames.Of(value.Type!, number),
            _ => "",
        };

    private RichText ReadRichText(TypedConstant value, SourcePosition position) => Markup.Read(ReadText(value, position));

    private EquatableArray<RichText> ReadTable(TypedConstant value, SourcePosition position) => Markup.ReadTable(ReadText(value, position));

    private EquatableArray<T> ReadList<T>(TypedConstant list, SourcePosition position, Func<TypedConstant, SourcePosition, T> readEntry)
    {
        var entries = new T[list.Values.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            var entryPosition = position with { Index = i };
            if (list.Values[i].IsNull)
            {
                ReportNull(entryPosition);
            }

            entries[i] = readEntry(list.Values[i], entryPosition);
        }

        return entries;
    }

    private void ReportNull(SourcePosition position)
    {
        var key = position.Property!;
        var message = key.Kind switch
        {
            ValueKind.Tables => "null is not a table; write \"\" for no table, or \"!\" for an empty desk",
            ValueKind.Names => "null is not a name; write \"\" for an empty seat",
            ValueKind.Rich => "null is not a label; write \"\" for none",
            ValueKind.Texts => "null is not a tag; write one, or remove it",
            _ => $"{key.Name} is null; write a string",
        };
        var mayBeEmpty = key.Kind is ValueKind.Tables or ValueKind.Names or ValueKind.Rich;
        _diagnostics.Add(new DiagnosticInfo(DiagnosticId.NullValue, message, position) { Suggestion = mayBeEmpty ? "" : null });
    }
}
