using System.Text;
using Sitdown.Core;
using Sitdown.Json;
using static Sitdown.Tests.Json.SchemaParts;

namespace Sitdown.Tests.Json;

/// <summary>Derives the JSON schema of a version of the room file from the property keys.</summary>
internal sealed class RoomSchema(int version)
{
    private const string Description =
        "A room as Sitdown loads it. A null counts as left out, and keys match in any letter case. "
        + "Loading also checks the layout, the sizes of lengths, and what labels and styles refer to.";

    private KindName[] ChartKinds => Known(RoomFormat.ChartKinds);

    public override string ToString()
    {
        var definitions = ValueSchemas.Definitions();
        foreach (var kind in Known([.. RoomFormat.ItemTypes, .. RoomFormat.Lists, .. RoomFormat.Singles]))
        {
            definitions[DefinitionOf(kind.Kind)] = ElementSchema(kind);
        }

        var schema = new JsonMap
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"Sitdown room, format version {version}",
            ["description"] = Description,
        };
        schema.Members.AddRange(Closed("#", RootProperties()).Members);
        schema["allOf"] = List(Present("version"), Present("kind"));
        schema["anyOf"] = new JsonList(ChartKinds.Select(RulesOfKind));
        schema["definitions"] = definitions;
        return Encoding.UTF8.GetString(JsonPrinter.Print(schema));
    }

    private static string DefinitionOf(ElementKind kind) => RoomFormat.CamelCase(kind.ToString());

    private static string NameOf(PropertyKey key) => RoomFormat.CamelCase(key.Name);

    private static JsonMap ValueOf(PropertyKey key) => key.IsRequired ? ValueSchemas.Of(key) : OrNull(ValueSchemas.Of(key));

    private KindName[] Known(KindName[] names) => [.. names.Where(name => name.SinceVersion <= version)];

    private IEnumerable<PropertyKey> KeysOf(ElementKind kind) => Schema.Of(kind).Where(key => key.SinceVersion <= version);

    private IEnumerable<PropertyKey> KeysOfAllCharts() => ChartKinds.SelectMany(chart => KeysOf(chart.Kind)).Distinct();

    private JsonMap RootProperties()
    {
        var properties = new JsonMap
        {
            ["$schema"] = new JsonMap(),
            ["version"] = new JsonMap { ["enum"] = List(version) },
            ["kind"] = Choice([.. ChartKinds.Select(kind => kind.Name)]),
        };
        foreach (var key in KeysOfAllCharts())
        {
            properties[NameOf(key)] = ValueOf(key);
        }

        var items = Known(RoomFormat.ItemTypes).Select(type => Reference(DefinitionOf(type.Kind)));
        properties["tables"] = OrNull(ArrayOf(ValueSchemas.Of(ItemKeys.Tables)));
        properties["items"] = OrNull(ArrayOf(AnyOf([.. items])));
        foreach (var list in Known(RoomFormat.Lists))
        {
            properties[list.Name] = OrNull(ArrayOf(Reference(DefinitionOf(list.Kind))));
        }

        foreach (var single in Known(RoomFormat.Singles))
        {
            properties[single.Name] = OrNull(Reference(DefinitionOf(single.Kind)));
        }

        return properties;
    }

    /// <summary>A kind of chart has none of the keys of another kind, and none of its elements.</summary>
    private JsonMap RulesOfKind(KindName chart)
    {
        var rules = new JsonMap { [KeyPattern("kind")] = Choice(chart.Name) };
        foreach (var key in KeysOfAllCharts().Except(KeysOf(chart.Kind)))
        {
            rules[KeyPattern(NameOf(key))] = Nothing();
        }

        KindName[] lists = [new("tables", ElementKind.Row), new("items", ElementKind.HTable), .. Known(RoomFormat.Lists)];
        foreach (var list in lists)
        {
            if (StructureChecks.HomeOf(new Element(list.Kind)) is { } home && home != chart.Kind)
            {
                rules[KeyPattern(list.Name)] = new JsonMap { ["items"] = Nothing() };
            }
        }

        if (chart.Kind == ElementKind.SeatMap)
        {
            rules[KeyPattern("labels")] = LabelsWithOnly(LabelKeys.Hidden);
        }

        return WithRequired(new JsonMap { ["patternProperties"] = rules }, RequiredOf(chart.Kind));
    }

    private JsonMap ElementSchema(KindName name)
    {
        var element = new Element(name.Kind);
        var properties = new JsonMap();
        var required = RequiredOf(name.Kind);
        if (element.IsFreeItem)
        {
            properties["type"] = Choice(name.Name);
            required.Add(Present("type"));
            required.Add(BothOrNeither(NameOf(ItemKeys.Column), NameOf(ItemKeys.Row)));
        }

        if (element.IsStyle)
        {
            var targets = StyleKeys.All.Of(name.Kind).Select(key => HasValue(NameOf(key)));
            required.Add(new JsonMap { ["description"] = "A style has exactly one target.", ["oneOf"] = new JsonList(targets) });
        }

        if (KeysOf(name.Kind).Contains(LabelKeys.List))
        {
            required.Add(AnyOf(LacksValue(NameOf(LabelKeys.List)), LabelsWithOnly(LabelKeys.List, LabelKeys.Hidden)));
        }

        foreach (var key in KeysOf(name.Kind))
        {
            properties[NameOf(key)] = ValueOf(key);
        }

        return WithRequired(Closed("#/definitions/" + DefinitionOf(name.Kind), properties), required);
    }

    /// <summary>Where a map or a list gives the labels, the other keys may only state their defaults.</summary>
    private JsonMap LabelsWithOnly(params PropertyKey[] allowed)
    {
        var rules = new JsonMap();
        foreach (var key in KeysOf(ElementKind.Labels).Except(allowed))
        {
            rules[KeyPattern(NameOf(key))] = key switch
            {
                FlagKey => OrNull(new JsonMap { ["enum"] = List(false) }),
                ChoiceKey choice => OrNull(Matching(AnyCase(choice.Choices[0]))),
                _ => OfType("null"),
            };
        }

        return new JsonMap { ["patternProperties"] = rules };
    }

    private List<JsonTree> RequiredOf(ElementKind kind) =>
        [.. KeysOf(kind).Where(key => key.IsRequired).Select(key => Present(NameOf(key)))];
}
