using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Attributes and the builder are two ways to say the same.</summary>
public class BuilderAgreementTests
{
    private static readonly ChartRenderOptions Svg = new() { Format = ChartFormat.Svg, Fonts = FontLibrary.Bundled };

    [Fact]
    public void Analyzer_and_builder_give_the_same_verdict_on_random_layouts()
    {
        var random = new Random(7);
        var layouts = Enumerable.Range(0, 600).Select(_ => new RandomLayout(random)).ToList();
        string[] errors = ["SIT001", "SIT002", "SIT003", "SIT037"];
        var project = UserProject.Of([.. layouts.Select((layout, index) => layout.Declare($"Room{index}"))]);
        var build = errors.Aggregate(project, (lenient, id) => lenient.WithSeverity(id, ReportDiagnostic.Warn)).Build();
        var byFile = build.Diagnostics.ToLookup(diagnostic => diagnostic.Location.SourceTree!.FilePath);

        var accepted = 0;
        foreach (var (index, layout) in layouts.Index())
        {
            var reported = byFile[$"File{index}.cs"]
                .Select(diagnostic => new ChartDiagnostic(
                    diagnostic.Id,
                    (ChartSeverity)(diagnostic.DefaultSeverity - 1),
                    Build.MessageOf(diagnostic)
                ))
                .ToList();
            if (reported.Exists(diagnostic => diagnostic.Severity == ChartSeverity.Error))
            {
                var refusal = Assert.Throws<SeatingChartException>(layout.Builder.Build);
                Assert.Equal(Sorted(refusal.Diagnostics), Sorted(reported));
                Assert.Equal(refusal.Message, Assert.Throws<SeatingChartException>(() => build.Chart($"Room{index}")).Message);
                continue;
            }

            var (built, generated) = (layout.Builder.Build(), build.Chart($"Room{index}"));
            Assert.Equal(Sorted(built.Inspect()), Sorted(reported));
            Assert.Equal(built.Render(Svg), generated.Render(Svg));
            Assert.Distinct(
                generated.Tables.SelectMany(table =>
                    from column in Enumerable.Range(table.Column, table.Columns)
                    from row in Enumerable.Range(table.Row, table.Rows)
                    select (column, row)
                )
            );
            accepted++;
        }

        Assert.InRange(accepted, 100, 500);
        Assert.Superset(errors.ToHashSet(), build.Ids.ToHashSet());
    }

    [Fact]
    public void The_German_names_give_the_same_charts()
    {
        var build = UserProject.Of(Rooms.German).Build();

        Assert.Empty(build.Diagnostics);
        Assert.Equal(SeatingChart.Simple().Title("7b").Row(["Ada", "Bo"], []).Build().Render(), build.Render("Klasse"));
        Assert.Equal(
            SeatingChart.Free(4).HTable("Ada", "Bo").Empty().VTable(new TableOptions { Span = 2 }, "Cem").Empty(2).Build().Render(),
            build.Render("Saal")
        );
    }

    [Fact]
    public void Rows_with_no_table_keep_their_size()
    {
        var chart = UserProject.Of("""[SeatingChart, Row(""), Row, Row("", "", ""), Row("!")] partial class Lab;""").Build().Chart();

        Assert.Equal((3, 4, 4), (chart.Columns, chart.Rows, Assert.Single(chart.Seats).Row));
    }

    /// <summary>Found by reflection, so that a property that is added later cannot be forgotten by the generator.</summary>
    [Fact]
    public void Every_property_of_every_attribute_reaches_the_builder()
    {
        var cases = (
            from type in typeof(SeatingChart).Assembly.GetExportedTypes()
            where type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract && type != typeof(RoomFileAttribute)
            from property in type.GetProperties()
            where property.CanWrite && property.Name != nameof(AnyChartAttribute.Constants)
            let source = Declare(type.Name[..^"Attribute".Length], property)
            where source is not null
            select (property.Name, Source: source)
        ).ToList();

        var build = UserProject.Of([.. cases.Select((entry, index) => $"{entry.Source} partial class Room{index};")]).Build();

        Assert.InRange(cases.Count, 200, int.MaxValue);
        Assert.DoesNotContain(build.Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        foreach (var (index, (name, _)) in cases.Index())
        {
            var file = build.Generated.Single(source => source.HintName.StartsWith($"Room{index}.", StringComparison.Ordinal));
            Assert.Matches($@"chart\.{name}\(|\b{name} = |\b{char.ToLowerInvariant(name[0])}{name[1..]}: ", file.SourceText.ToString());
            Assert.NotEmpty(build.Chart($"Room{index}").ToString());
        }
    }

    private static IEnumerable<string> Sorted(IEnumerable<ChartDiagnostic> diagnostics) =>
        diagnostics.Select(found => $"{found.Severity} {found}").Order(StringComparer.Ordinal);

    /// <summary>Null for a property that the attribute inherits, but that has no meaning in a measured room.</summary>
    private static string? Declare(string attribute, PropertyInfo property)
    {
        var isOnlyMeasured = attribute is "MeasuredRoom" or "Desk" or "SeatBlock" or "Chair" or "Door" or "Window";
        if (isOnlyMeasured && property.Name is "Column" or "Row" or "ColumnWidths" or "RowHeights" or "Gutter")
        {
            return null;
        }

        var isMeasure = property.PropertyType == typeof(double) || property.Name is "RepeatX" or "RepeatY" or "Labels" or "Round";
        var isMeasured = isOnlyMeasured || (attribute is "RoundTable" or "Fixture" && isMeasure);
        return isMeasured ? DeclareMeasured(attribute, property) : DeclareOnGrid(attribute, property);
    }

    private static string DeclareMeasured(string attribute, PropertyInfo property)
    {
        string[] needed = attribute switch
        {
            "MeasuredRoom" => ["9", "9"],
            "Door" or "Window" => ["RoomSide.Left"],
            "Chair" or "Fixture" => ["\"A1\"", "X = 3", "Y = 3"],
            "SeatBlock" when property.Name == "SeatsPerRow" => ["X = 3", "Y = 3"],
            "SeatBlock" => ["X = 3", "Y = 3", "Rows = 1", "Seats = 1"],
            _ => ["X = 3", "Y = 3", "Seats = 1", "RepeatX = 1", "StepX = 3", "RepeatY = 1", "StepY = 3"],
        };
        var others = needed.Where(setting => !setting.StartsWith(property.Name + " =", StringComparison.Ordinal));
        var item = $"{attribute}({string.Join(", ", others)}, {property.Name} = {ValueFor(property)})";
        return attribute == "MeasuredRoom" ? $"[{item}]" : $"""[MeasuredRoom(9, 9), {item}, BlockStyle("x")]""";
    }

    private static string DeclareOnGrid(string attribute, PropertyInfo property)
    {
        var setting = property.Name is "Column" or "Row" ? "Column = 1, Row = 1" : $"{property.Name} = {ValueFor(property)}";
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
            _ when property.PropertyType.IsEnum => $"{property.PropertyType.Name}.{Enum.GetNames(property.PropertyType)[^1]}",
            ("Boolean", _) => "true",
            ("Int32", "Weight" or "Stretch") => "150",
            ("Int32", _) => "1",
            ("Double", _) => "2.5",
            (_, "Omit") => "\"\"",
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
