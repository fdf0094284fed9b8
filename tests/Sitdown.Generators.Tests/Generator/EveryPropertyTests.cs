using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>The properties are found by reflection, so that one that is added later cannot be forgotten by the generator.</summary>
public class EveryPropertyTests
{
    private const string Shared = """[MeasuredRoom(9, 9)] partial class Shell; [FurnitureGroup, Chair("a", X = 0, Y = 0)] class Pod;""";

    private const string Anchors = """Fixture("Pole", X = 8, Y = 8, Width = 1), Fixture("Post", X = 10, Y = 5, Width = 1)""";

    [Fact]
    public void Every_property_of_every_attribute_reaches_the_builder()
    {
        var cases = Cases().FindAll(entry => OtherValueFor(entry.Property) is null);

        var build = UserProject.Of([.. cases.Select((entry, index) => $"{entry.Source} partial class Room{index};"), Shared]).Build();

        Assert.InRange(cases.Count, 200, int.MaxValue);
        Assert.DoesNotContain(build.Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        foreach (var (index, name) in cases.Select(entry => entry.Property.Name).Index())
        {
            var file = build.Generated.Single(source => source.HintName.StartsWith($"Room{index}.", StringComparison.Ordinal));
            Assert.Matches($@"chart\.{name}\(|\b{name} = |\b{char.ToLowerInvariant(name[0])}{name[1..]}: ", file.SourceText.ToString());
            Assert.NotEmpty(build.Chart($"Room{index}").ToString());
        }
    }

    [Fact]
    public void Every_property_that_the_compiler_turns_into_positions_changes_the_room()
    {
        var cases = Cases().FindAll(entry => OtherValueFor(entry.Property) is not null);
        string Pair((PropertyInfo Property, string Source) entry, int index)
        {
            var (property, source) = entry;
            var other = source.Replace(SettingOf(property), $"{property.Name} = {OtherValueFor(property)}", StringComparison.Ordinal);
            return $"{source} partial class One{index}; {other} partial class Other{index};";
        }

        var build = UserProject.Of([.. cases.Select(Pair), Shared]).Build();

        Assert.InRange(cases.Count, 50, int.MaxValue);
        Assert.DoesNotContain(build.Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.All(cases, (_, index) => Assert.NotEqual(Saved(build.Chart($"One{index}")), Saved(build.Chart($"Other{index}"))));
    }

    [Fact]
    public void The_unit_of_a_furniture_group_holds_in_a_room_of_another()
    {
        const string Source = """
            [FurnitureGroup(Unit = RoomUnit.Feet), Chair("a", X = -5, Y = 0), Chair("b", X = 5, Y = 0)] class Pair;
            [MeasuredRoom(9, 9), Place(typeof(Pair), X = 4, Y = 4)] partial class Lab;
            """;

        var seats = UserProject.Of(Source).Build().Chart("Lab").Seats;

        Assert.Equal(3.048, Math.Abs(seats[1].X - seats[0].X), 3);
    }

    private static byte[] Saved(SeatingChart chart)
    {
        using var file = new MemoryStream();
        chart.Save(file);
        return file.ToArray();
    }

    // A furniture group is no chart, so its one property has the test above.
    private static List<(PropertyInfo Property, string Source)> Cases() =>
        [
            .. from type in typeof(SeatingChart).Assembly.GetExportedTypes()
            where type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract
            where type != typeof(RoomFileAttribute) && type != typeof(FurnitureGroupAttribute)
            from property in type.GetProperties()
            where property.CanWrite && property.Name != nameof(AnyChartAttribute.Constants)
            let source = Declare(type.Name[..^"Attribute".Length], property)
            where source is not null
            select (property, source),
        ];

    private static string SettingOf(PropertyInfo property) => $"{property.Name} = {ValueFor(property)}";

    /// <summary>Null for a property that is handed to the builder as it is.</summary>
    private static string? OtherValueFor(PropertyInfo property) =>
        property.Name switch
        {
            "Against" or "Facing" => "RoomSide.Right",
            "LeftOf" or "RightOf" or "InFrontOf" or "Behind" or "Faces" or "Around" => "\"Post\"",
            "Gap" when property.PropertyType == typeof(double) => "1.5",
            "PerTable" => "2",
            _ => null,
        };

    /// <summary>Null for a property that the attribute inherits, but that has no meaning in a measured room.</summary>
    private static string? Declare(string attribute, PropertyInfo property)
    {
        var isOnlyMeasured =
            attribute
            is "MeasuredRoom"
                or "RoomLayout"
                or "Desk"
                or "SeatBlock"
                or "Chair"
                or "Door"
                or "Window"
                or "Cutout"
                or "Furnish"
                or "Place";
        if (isOnlyMeasured && property.Name is "Column" or "Row" or "ColumnWidths" or "RowHeights" or "Gutter")
        {
            return null;
        }

        if (attribute == "SeatBlock" && property.Name is "Count" or "Sweep")
        {
            return null;
        }

        var isMeasure =
            property.PropertyType == typeof(double)
            || property.Name is "RepeatX" or "RepeatY" or "Labels" or "Round" or "Flat"
            || PlacementFor(property) is not null;
        var isMeasured = isOnlyMeasured || (attribute is "RoundTable" or "Fixture" && isMeasure);
        return isMeasured ? DeclareMeasured(attribute, property) : DeclareOnGrid(attribute, property);
    }

    private static string DeclareMeasured(string attribute, PropertyInfo property)
    {
        var place = PlacementFor(property) ?? ["X = 3", "Y = 3"];
        string[] repeats = PlacementFor(property) is null ? ["RepeatX = 1", "StepX = 3", "RepeatY = 1", "StepY = 3"] : [];
        string[] needed = attribute switch
        {
            "MeasuredRoom" => ["9", "9"],
            "RoomLayout" => ["typeof(Shell)"],
            "Door" or "Window" => ["RoomSide.Left"],
            "Cutout" => ["RoomSide.Back", "Width = 1", "Depth = 1"],
            "Furnish" => ["RoomPattern.Rows", "Seats = 2"],
            "Chair" or "Fixture" => ["\"A1\"", .. place],
            "Place" => ["typeof(Pod)", .. place, .. repeats],
            _ when property.Name is "SeatsPerRow" or "ChairsPerSide" => place,
            "SeatBlock" => [.. place, "Rows = 1", "Seats = 1"],
            _ => [.. place, "Seats = 1", .. repeats],
        };
        var others = needed.Where(setting => !setting.StartsWith(property.Name + " =", StringComparison.Ordinal));
        var item = $"{attribute}({string.Join(", ", [.. others, SettingOf(property)])})";
        return attribute is "MeasuredRoom" or "RoomLayout"
            ? $"[{item}]"
            : $"""[MeasuredRoom(14, 14), {Anchors}, {item}, BlockStyle("x")]""";
    }

    /// <summary>What places an item that has this property, or null if the property is no relation.</summary>
    private static string[]? PlacementFor(PropertyInfo property) =>
        property.Name switch
        {
            "Against" or "LeftOf" or "RightOf" or "InFrontOf" or "Behind" => [],
            "Gap" => ["Behind = \"Pole\""],
            "Faces" or "Facing" => ["X = 3", "Y = 3"],
            "Around" or "Radius" when property.ReflectedType == typeof(SeatBlockAttribute) => ["Around = \"Pole\"", "Radius = 3"],
            "Around" or "Radius" or "Count" or "Sweep" => ["Around = \"Pole\"", "Radius = 3", "Count = 1", "Sweep = 90"],
            _ => null,
        };

    private static string DeclareOnGrid(string attribute, PropertyInfo property)
    {
        var setting = property.Name switch
        {
            "Column" or "Row" => "Column = 1, Row = 1",
            "SeatPitch" or "RowPitch" => "SeatPitch = 1, RowPitch = 1",
            _ => SettingOf(property),
        };
        return attribute switch
        {
            "SeatingChart" or "Sitzplan" => $"[{attribute}({setting})]",
            "FreeSeatingChart" or "FreierSitzplan" =>
                $"[{attribute}({(property.Name == "Columns" ? "" : "Columns = 1, ")}{(property.Name == "Rows" ? "" : "Rows = 1, ")}{setting})]",
            "FloorPlan" => $"""[FloorPlan("o", {setting})]""",
            "SeatMap" => $"""[SeatMap("A1", {setting})]""",
            "Labels" => $"""[FloorPlan("o"), Labels({setting})]""",
            "Legend" =>
                $"""[FloorPlan("A"), Legend('A', {(property.Name == "Seats" ? "Round = true, " : "")}{setting}), BlockStyle("x")]""",
            "Seat" or "SeatRange" or "Fixture" => $"""[FreeSeatingChart, HTable, {attribute}("A1", {setting}), BlockStyle("x")]""",
            "TextStyle" or "BlockStyle" => $"[SeatingChart, {attribute}(ChartPart.Table, {setting})]",
            _ => $"""[FreeSeatingChart, {attribute}({setting}), BlockStyle("x")]""",
        };
    }

    private static string ValueFor(PropertyInfo property) =>
        (property.PropertyType.Name, property.Name) switch
        {
            ("RoomSide", "Against" or "Facing") => "RoomSide.Left",
            _ when property.PropertyType.IsEnum => $"{property.PropertyType.Name}.{Enum.GetNames(property.PropertyType)[^1]}",
            ("Boolean", _) => "true",
            ("Int32", "Weight" or "Stretch") => "150",
            ("Int32", _) => "1",
            ("Double", _) => "2.5",
            (_, "Omit") => "\"\"",
            (_, "LeftOf" or "RightOf" or "InFrontOf" or "Behind" or "Faces" or "Around") => "\"Pole\"",
            (_, "Outline") => "\"0,0 9,0 9,9 0,5\"",
            (_, "ChairsPerSide") => "[1, 0, 0, 0]",
            ("Int32[]", _) => "[1]",
            ("String[]", _) => "[\"x\"]",
            (_, "Fill" or "Background") => "\"red\"",
            (_, "Paper") => "\"a3\"",
            (_, "Lang" or "Region" or "SkipLetters") => "\"de\"",
            (_, "Script" or "Features") => "\"latn\"",
            (_, "Id" or "Style") => "\"x\"",
            _ => "\"4cm\"",
        };
}
