using System.Text;
using Sitdown.Core;
using Sitdown.Json;
using static Sitdown.Tests.Json.SchemaParts;

namespace Sitdown.Tests.Json;

/// <summary>Derives the JSON schema of the newest room file from the property keys.</summary>
internal static class RoomSchema
{
    private const string Description =
        "A room as Sitdown loads it. A null counts as left out, and keys match in any letter case. "
        + "Loading also checks the layout, the sizes of lengths, and what labels and styles refer to.";

    private static readonly ChartScope[] ItemScopes = [ChartScope.Grid, ChartScope.Measured];

    public static string Derive()
    {
        var definitions = ValueSchemas.Definitions();
        foreach (var scope in ItemScopes)
        {
            foreach (var type in ItemTypesOf(scope))
            {
                definitions[DefinitionOf(type.Kind, scope)] = ElementSchema(type, scope);
            }
        }

        definitions["group"] = GroupSchema();
        foreach (var kind in RoomFormat.Lists.Concat(RoomFormat.Singles))
        {
            definitions[DefinitionOf(kind.Kind)] = ElementSchema(kind, ChartScope.Any);
        }

        var schema = new JsonMap
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"Sitdown room, format version {RoomFormat.Version}",
            ["description"] = Description,
        };
        schema.Members.AddRange(Closed("#", RootProperties()).Members);
        schema["allOf"] = List(Present("version"), Present("kind"));
        schema["anyOf"] = new JsonList(RoomFormat.ChartKinds.Select(RulesOfKind));
        schema["definitions"] = definitions;
        return Encoding.UTF8.GetString(JsonPrinter.Print(schema));
    }

    /// <summary>A round table and a fixture have one definition for a grid and another for a measured room.</summary>
    private static string DefinitionOf(ElementKind kind, ChartScope scope = ChartScope.Any) =>
        scope == ChartScope.Measured && new Element(kind).IsFreeItem ? $"measured{kind}" : RoomFormat.CamelCase(kind.ToString());

    private static bool Fits(PropertyKey key, ChartScope scope) => key.Scope == ChartScope.Any || key.Scope == scope;

    private static bool Fits(Element item, ChartScope scope) => scope == ChartScope.Grid ? item.IsFreeItem : item.IsMeasuredItem;

    /// <summary>The keys that an item of a measured room needs beside its arguments.</summary>
    private static IEnumerable<JsonTree> RulesOfMeasuredItem(ElementKind kind)
    {
        if (kind == ElementKind.Cutout)
        {
            yield return Both(NameOf(MeasureKeys.Width), NameOf(MeasureKeys.Depth));
        }

        if (Schema.Of(kind).Contains(MeasureKeys.RepeatX))
        {
            yield return RepeatWithStep(NameOf(MeasureKeys.RepeatX), NameOf(MeasureKeys.StepX));
            yield return RepeatWithStep(NameOf(MeasureKeys.RepeatY), NameOf(MeasureKeys.StepY));
        }

        if (new Element(kind).IsPlaced)
        {
            yield return Needs(MeasureKeys.Count, MeasureKeys.Radius);
            yield return Needs(MeasureKeys.Sweep, MeasureKeys.Count);
            yield return Needs(RelationKeys.Around, MeasureKeys.Radius);
            yield return Needs(RelationKeys.Gap, [.. RelationKeys.Positions.Except([RelationKeys.Around])]);
        }

        if (kind == ElementKind.SeatBlock)
        {
            yield return LacksValue(NameOf(MeasureKeys.Count));
            yield return AnyOf(HasValue(NameOf(MeasureKeys.SeatsPerRow)), Both(NameOf(MeasureKeys.Rows), NameOf(MeasureKeys.Seats)));
        }
    }

    private static JsonMap Needs(PropertyKey key, params PropertyKey[] oneOf) =>
        AnyOf([LacksValue(NameOf(key)), .. oneOf.Select(other => HasValue(NameOf(other)))]);

    private static JsonMap GroupSchema()
    {
        var placed = ItemTypesOf(ChartScope.Measured).Where(type => new Element(type.Kind).IsPlaced);
        var items = ArrayOf(AnyOf([.. placed.Select(type => Reference(DefinitionOf(type.Kind, ChartScope.Measured)))]));
        items["minItems"] = 1;
        var properties = new JsonMap { [NameOf(ChartKeys.Unit)] = ValueOf(ChartKeys.Unit), ["items"] = items };
        return WithRequired(Closed("#/definitions/group", properties), [Present("items")]);
    }

    private static string NameOf(PropertyKey key) => RoomFormat.CamelCase(key.Name);

    private static JsonMap ValueOf(PropertyKey key) => key.IsRequired ? ValueSchemas.Of(key) : OrNull(ValueSchemas.Of(key));

    private static IEnumerable<KindName> ItemTypesOf(ChartScope scope) =>
        RoomFormat.ItemTypes.Where(type => Fits(new Element(type.Kind), scope));

    private static JsonMap ItemOf(params ChartScope[] scopes) =>
        AnyOf([.. scopes.SelectMany(scope => ItemTypesOf(scope).Select(type => Reference(DefinitionOf(type.Kind, scope))))]);

    private static IEnumerable<PropertyKey> KeysOfAllCharts() =>
        RoomFormat.ChartKinds.SelectMany(chart => Schema.Of(chart.Kind)).Distinct();

    private static JsonMap RootProperties()
    {
        var properties = new JsonMap
        {
            ["$schema"] = new JsonMap(),
            ["version"] = new JsonMap { ["enum"] = List(RoomFormat.Version) },
            ["kind"] = Choice([.. RoomFormat.ChartKinds.Select(kind => kind.Name)]),
        };
        foreach (var key in KeysOfAllCharts())
        {
            properties[NameOf(key)] = ValueOf(key);
        }

        properties["tables"] = OrNull(ArrayOf(ValueSchemas.Of(ItemKeys.Tables)));
        properties["items"] = OrNull(ArrayOf(ItemOf(ItemScopes)));
        foreach (var list in RoomFormat.Lists)
        {
            properties[list.Name] = OrNull(ArrayOf(Reference(DefinitionOf(list.Kind))));
        }

        foreach (var single in RoomFormat.Singles)
        {
            properties[single.Name] = OrNull(Reference(DefinitionOf(single.Kind)));
        }

        return properties;
    }

    /// <summary>A kind of chart has none of the keys of another kind, and none of its elements.</summary>
    private static JsonMap RulesOfKind(KindName chart)
    {
        var rules = new JsonMap { [KeyPattern("kind")] = Choice(chart.Name) };
        foreach (var key in KeysOfAllCharts().Except(Schema.Of(chart.Kind)))
        {
            rules[KeyPattern(NameOf(key))] = Nothing();
        }

        var scope = chart.Kind == ElementKind.MeasuredRoom ? ChartScope.Measured : ChartScope.Grid;
        foreach (var key in Schema.Of(chart.Kind).Where(key => !Fits(key, scope)))
        {
            rules[KeyPattern(NameOf(key))] = OfType("null");
        }

        KindName[] lists = [new("tables", ElementKind.Row), new("items", ElementKind.HTable), .. RoomFormat.Lists];
        foreach (var list in lists)
        {
            if (list.Name == "items" && chart.Kind is ElementKind.FreeSeatingChart or ElementKind.MeasuredRoom)
            {
                rules[KeyPattern(list.Name)] = new JsonMap { ["items"] = ItemOf(scope) };
            }
            else if (StructureChecks.HomeOf(new Element(list.Kind)) is { } home && home != chart.Kind)
            {
                rules[KeyPattern(list.Name)] = new JsonMap { ["items"] = Nothing() };
            }
        }

        if (chart.Kind == ElementKind.SeatMap)
        {
            rules[KeyPattern("labels")] = LabelsWithOnly(LabelKeys.Hidden);
        }

        var required = RequiredOf(chart.Kind);
        if (Schema.Of(chart.Kind).Contains(ChartKeys.SeatPitch))
        {
            required.Add(BothOrNeither(NameOf(ChartKeys.SeatPitch), NameOf(ChartKeys.RowPitch)));
        }

        return WithRequired(new JsonMap { ["patternProperties"] = rules }, required);
    }

    private static JsonMap ElementSchema(KindName name, ChartScope scope)
    {
        var element = new Element(name.Kind);
        var properties = new JsonMap();
        var required = RequiredOf(name.Kind);
        if (RoomFormat.IsItem(element))
        {
            properties["type"] = Choice(name.Name);
            required.Add(Present("type"));
            required.AddRange(
                scope == ChartScope.Grid ? [BothOrNeither(NameOf(ItemKeys.Column), NameOf(ItemKeys.Row))] : RulesOfMeasuredItem(name.Kind)
            );
        }

        if (element.IsStyle)
        {
            var targets = StyleKeys.All.Of(name.Kind).Select(key => HasValue(NameOf(key)));
            required.Add(new JsonMap { ["description"] = "A style has exactly one target.", ["oneOf"] = new JsonList(targets) });
        }

        if (Schema.Of(name.Kind).Contains(LabelKeys.List))
        {
            required.Add(AnyOf(LacksValue(NameOf(LabelKeys.List)), LabelsWithOnly(LabelKeys.List, LabelKeys.Hidden)));
        }

        foreach (var key in Schema.Of(name.Kind))
        {
            properties[NameOf(key)] = Fits(key, scope) ? ValueOf(key) : OfType("null");
        }

        return WithRequired(Closed("#/definitions/" + DefinitionOf(name.Kind, scope), properties), required);
    }

    /// <summary>Where a map or a list gives the labels, the other keys may only state their defaults.</summary>
    private static JsonMap LabelsWithOnly(params PropertyKey[] allowed)
    {
        var rules = new JsonMap();
        foreach (var key in Schema.Of(ElementKind.Labels).Except(allowed))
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

    private static List<JsonTree> RequiredOf(ElementKind kind) =>
        [.. Schema.Of(kind).Where(key => key.IsRequired).Select(key => Present(NameOf(key)))];
}
