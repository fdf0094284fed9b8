using Sitdown.Core;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Values;

public class ValueTests
{
    [Theory]
    [InlineData("12pt", 12)]
    [InlineData(" 25.4MM ", 72)]
    [InlineData("2.54cm", 72)]
    [InlineData(".5In", 36)]
    [InlineData("0.8em", 16)]
    [InlineData("-2pt", -2)]
    [InlineData("0", 0)]
    [InlineData("50%", 100)]
    [InlineData("AUTO", 200)]
    public void A_length_is_read_and_written_back(string text, double points)
    {
        ChartLength length = text;

        Assert.Equal(points, length.Value.Resolve(em: 20, whole: 200), 1e-9);
        Assert.Equal(length, ChartLength.Parse(length.ToString()));
    }

    [Theory]
    [InlineData("12", "did you mean '12pt'?")]
    [InlineData("1,5cm", "did you mean '1.5cm'?")]
    [InlineData("8 mm", "did you mean '8mm'?")]
    [InlineData("12px", "did you mean '12pt'?")]
    [InlineData("atuo", "did you mean 'auto'?")]
    [InlineData("", "is not a length")]
    [InlineData("NaNpt", "is not a length")]
    [InlineData("1e999pt", "is not a length")]
    public void A_bad_length_is_explained(string text, string words) => Refused("SIT004", () => ChartLength.Parse(text), words);

    [Theory]
    [InlineData("Navy", "#000080")]
    [InlineData("rebeccapurple", "#663399")]
    [InlineData("#EEF", "#eeeeff")]
    [InlineData("#11223380", "#11223380")]
    [InlineData("RGB(0 31 63)", "#001f3f")]
    [InlineData("none", "none")]
    public void A_colour_is_read(string text, string expected) => Assert.Equal(expected, ChartColor.Parse(text).ToString());

    [Theory]
    [InlineData("nvay", "did you mean 'navy'?")]
    [InlineData("ff0000", "did you mean '#ff0000'?")]
    [InlineData("#12", "is not a colour")]
    [InlineData("rgb(0 0 256)", "is not a colour")]
    public void A_bad_colour_is_explained(string text, string words) => Refused("SIT005", () => ChartColor.Parse(text), words);

    [Theory]
    [InlineData("navy DASHED 1pt", "1pt dashed #000080")]
    [InlineData("rgb(0 31 63) 2mm", "2mm #001f3f")]
    [InlineData("dotted", "dotted")]
    [InlineData("transparent", "transparent")]
    [InlineData("None", "none")]
    public void A_stroke_has_its_parts_in_any_order(string text, string expected) =>
        Assert.Equal(expected, ChartStroke.Parse(text).ToString());

    [Theory]
    [InlineData("1pt dashd", "did you mean 'dashed'?")]
    [InlineData("1pt 2pt", "a second width")]
    [InlineData("2 red", "did you mean '2pt'?")]
    public void A_bad_stroke_is_explained(string text, string words) => Refused("SIT006", () => ChartStroke.Parse(text), words);

    [Theory]
    [InlineData("1pt", 1, 1, 1, 1)]
    [InlineData("1pt 2pt", 1, 2, 1, 2)]
    [InlineData("1pt 2pt 3pt", 1, 2, 3, 2)]
    [InlineData("1pt 2pt 3pt 4pt", 1, 2, 3, 4)]
    public void Sides_are_in_the_order_of_CSS(string text, double top, double right, double bottom, double left)
    {
        Assert.Equal(new Insets(top, right, bottom, left), Insets.From(ChartSides.Parse(text).Value, 0, 0, 0));
        Assert.Equal(text, ChartSides.Parse(text).ToString());
    }

    [Theory]
    [InlineData("A0", 841, 1189)]
    [InlineData("a5", 148, 210)]
    [InlineData("a10", 26, 37)]
    [InlineData("b5", 176, 250)]
    [InlineData("US-Letter", 215.9, 279.4)]
    [InlineData("us-legal", 215.9, 355.6)]
    [InlineData("us-tabloid", 279.4, 431.8)]
    public void Paper_has_its_size_in_millimetres(string name, double width, double height)
    {
        Assert.Null(Paper.Parse(name, out var paper));
        Assert.Equal((width, height), (Math.Round(paper.Short * 25.4 / 72, 3), Math.Round(paper.Long * 25.4 / 72, 3)));
    }

    [Theory]
    [InlineData(typeof(TextStyle), typeof(TextStyleAttribute), "TextStyle")]
    [InlineData(typeof(BlockStyle), typeof(BlockStyleAttribute), "BlockStyle")]
    [InlineData(typeof(PageSetup), typeof(PageAttribute), "Page")]
    [InlineData(typeof(LabelOptions), typeof(LabelsAttribute), "Labels")]
    [InlineData(typeof(LegendOptions), typeof(LegendAttribute), "Legend")]
    [InlineData(typeof(SeatOptions), typeof(SeatAttribute), "Seat")]
    [InlineData(typeof(FixtureOptions), typeof(FixtureAttribute), "Fixture")]
    public void A_record_its_attribute_and_the_schema_have_the_same_properties(Type record, Type attribute, string kind)
    {
        var expected = Schema
            .Of(Enum.Parse<ElementKind>(kind))
            .Where(rule => !rule.IsArgument && rule.Name != "Seat")
            .Select(rule => rule.Name)
            .ToHashSet();

        // An attribute cannot hold a picture.
        Assert.Equal(expected, SettableOf(record));
        Assert.Equal(expected.Except([nameof(SeatOptions.Photo)]).ToHashSet(), SettableOf(attribute));
    }

    /// <summary>An attribute inherits the properties of a grid, so that the checks can explain them. A record leaves those out.</summary>
    [Theory]
    [InlineData(typeof(DeskOptions), typeof(DeskAttribute), "Desk")]
    [InlineData(typeof(SeatBlockOptions), typeof(SeatBlockAttribute), "SeatBlock")]
    [InlineData(typeof(ChairOptions), typeof(ChairAttribute), "Chair")]
    [InlineData(null, typeof(RoundTableAttribute), "RoundTable")]
    [InlineData(null, typeof(DoorAttribute), "Door")]
    [InlineData(null, typeof(WindowAttribute), "Window")]
    [InlineData(null, typeof(MeasuredRoomAttribute), "MeasuredRoom")]
    public void So_do_those_of_a_measured_room(Type? record, Type attribute, string kind)
    {
        var keys = Schema.Of(Enum.Parse<ElementKind>(kind)).Where(key => !key.IsArgument).ToList();

        // Constants says what is generated, and nothing about the room.
        Assert.Equal(
            keys.Select(key => key.Name).ToHashSet(),
            SettableOf(attribute).Except([nameof(MeasuredRoomAttribute.Constants)]).ToHashSet()
        );
        if (record is not null)
        {
            Assert.Equal(keys.Where(key => key.Scope != ChartScope.Grid).Select(key => key.Name).ToHashSet(), SettableOf(record));
        }
    }

    [Fact]
    public void The_options_of_a_table_have_the_properties_of_all_four_kinds()
    {
        ElementKind[] kinds = [ElementKind.HTable, ElementKind.VTable, ElementKind.GroupTable, ElementKind.RoundTable];
        var names = kinds.SelectMany(Schema.Of).Where(key => !key.IsArgument).Select(key => key.Name);

        Assert.Equal(names.ToHashSet(), SettableOf(typeof(TableOptions)));
    }

    private static HashSet<string> SettableOf(Type type) =>
        [.. type.GetProperties().Where(property => property.CanWrite).Select(property => property.Name)];
}
