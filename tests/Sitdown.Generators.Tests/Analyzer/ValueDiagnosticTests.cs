namespace Sitdown.Generators.Tests;

public class ValueDiagnosticTests
{
    [Theory]
    [InlineData("""[Page(Margin = "8mm {|#0:12|}")]""", "SIT004", "Margin: '12' has no unit; did you mean '12mm'?")]
    [InlineData("""[BlockStyle(ChartPart.Table, Fill = "{|#0:nayv|}")]""", "SIT005", "Fill: 'nayv' is not a colour; did you mean 'navy'?")]
    [InlineData(
        """[BlockStyle(ChartPart.Table, Stroke = "1pt {|#0:dashd|} navy")]""",
        "SIT006",
        "Stroke: 'dashd' is not a width, a dash or a colour; did you mean 'dashed'?"
    )]
    [InlineData("""[Page(Paper = "{|#0:letter|}")]""", "SIT007", "Paper: 'letter' is not a paper size; did you mean 'us-letter'?")]
    [InlineData("""[TextStyle(ChartPart.Title, {|#0:Weight = 1000|})]""", "SIT010", "Weight is 1000, but must be from 100 to 900")]
    [InlineData("""[Row("Bo", {|#0:null|})]""", "SIT029", "null is not a table; write \"\" for no table, or \"!\" for an empty desk")]
    [InlineData(
        """[TextStyle({|#0:"quiet"|}, Size = "8pt")]""",
        "SIT031",
        "no item uses the style 'quiet'; set Style on one, or remove the style"
    )]
    [InlineData(
        """[TextStyle({|#0:"title"|}, Size = "8pt")]""",
        "SIT031",
        "no item uses the style 'title'; did you mean ChartPart.Title, without quotes?"
    )]
    [InlineData("""[Seat({|#0:"A01"|})]""", "SIT038", "the room has no seat 'A01'; did you mean 'A1'?")]
    [InlineData(
        """[TextStyle(ChartPart.Seat, TopEdge = "{|#0:cap-hieght|}")]""",
        "SIT032",
        "TopEdge: 'cap-hieght' is not a top edge; did you mean 'cap-height'?"
    )]
    public Task The_message_names_the_property_and_what_was_meant(string attribute, string id, string message) =>
        Harness.ExpectAsync($"""[SeatingChart, Row("Ada")] {attribute} partial class Lab;""", id, message);

    [Theory]
    [InlineData("""[TextStyle(ChartPart.Seat, Features = "smcp {|SIT032:ligatures|} -kern")]""")]
    [InlineData("""[TextStyle(ChartPart.Seat, Lang = "{|SIT032:de-CH|}", Size = "{|SIT010:0pt|}", Tracking = "{|SIT004:5%|}")]""")]
    [InlineData("""[TextStyle(ChartPart.Seat, Align = {|SIT032:(NameAlignment)7|})]""")]
    [InlineData("""[TextStyle({|SIT032:(ChartPart)(-1)|})]""")]
    [InlineData("""[TextStyle({|SIT029:null|})]""")]
    [InlineData("""[BlockStyle(ChartPart.Table, Radius = "1pt 2pt {|SIT004:3 pt|}", Inset = "{|SIT004:1pt 1pt 1pt 1pt 1pt|}")]""")]
    [InlineData("""[Page(Footer = "Page {page} of {|SIT032:{pgaes}|}")]""")]
    [InlineData("""[Labels(SkipLetters = "I{|SIT032:0|}")]""")]
    [InlineData("""[Seat("A1", Tags = ["pc", {|SIT032:""|}])]""")]
    [InlineData("""[Seat("A1", Tags = ["pc", {|SIT029:null|}], Fill = null)]""")]
    public Task Styles_and_settings_are_checked(string attribute) =>
        Harness.Analyzer($"""[SeatingChart, Row("Ada")] {attribute} partial class Lab;""").RunAsync();

    [Theory]
    [InlineData(""" "1fr {|SIT008:2|} 3fr" """)]
    [InlineData(""" "\u0031f\x72\t{|SIT008:\U00000032|}\n3fr" """)]
    [InlineData(""" "1fr {|SIT008:\U0001F600\\\"|} 3fr" """)]
    [InlineData(""" @"1fr {|SIT008:""2""|} 3fr" """)]
    [InlineData(" @\"1fr\r\n  {|SIT008:2|} 3fr\" ")]
    [InlineData(" \"\"\"1fr {|SIT008:\"2\"|} 3fr\"\"\" ")]
    [InlineData(" \"\"\"\"  \n    1fr\n\n  \n      {|SIT008:2|} 3fr\n    \"\"\"\" ")]
    [InlineData(" \"\"\"\r\n\t1fr\r\n\t{|SIT008:2|}\r\n\t3fr\r\n\t\"\"\" ")]
    [InlineData(""" ("1fr " + ("{|SIT008:2|}" + " 3fr")) """)]
    [InlineData(""" {|SIT008:"1fr 2" + "0 3fr"|} """)]
    [InlineData(""" {|SIT008:Widths|} """)]
    [InlineData(""" {|SIT008:$"{Widths}"|} """)]
    [InlineData(""" {|SIT008:""|} """)]
    public Task A_word_is_found_in_every_kind_of_string(string literal) =>
        Harness
            .Analyzer(
                $$"""[SeatingChart(ColumnWidths = {{literal}}), Row("a", "b", "c")] partial class Lab { const string Widths = "1fr 2 3fr"; }"""
            )
            .RunAsync();

    [Fact]
    public Task A_name_is_found_after_escapes_and_letters_beyond_the_basic_plane() =>
        Harness.Analyzer("""[SeatingChart, Row("\U00020BB7田，Lee\\, Ann、 {|SIT024:III|}")] partial class Lab;""").RunAsync();

    [Theory]
    [InlineData("AA.o\nA{|SIT034:#|}.o")]
    [InlineData("oo\no{|SIT034:\t|}o")]
    [InlineData("o{|SIT034:😀|}o")]
    [InlineData("AA.\n\n.BB\n.{|SIT033:B|}.")]
    public async Task An_error_in_a_floor_plan_is_at_the_very_character(string plan)
    {
        foreach (var newLine in new[] { "\n", "\r\n" })
        {
            var lines = string.Concat(plan.Split('\n').Select(line => $"    {line}{newLine}"));
            await Harness.Analyzer($"[FloorPlan(\"\"\"{newLine}{lines}    \"\"\")] partial class Lab;").RunAsync();
        }

        await Harness
            .Analyzer($"[FloorPlan(\"{plan.Replace("\n", "\\n\" + \"", StringComparison.Ordinal)}\")] partial class Lab;")
            .RunAsync();
    }

    [Theory]
    [InlineData("""[Legend({|SIT035:'t'|}, Fixture = "Desk")]""")]
    [InlineData("""[Legend({|SIT036:'#'|})]""")]
    [InlineData("""[Legend('T', {|SIT036:Seats = 4|})]""")]
    [InlineData("""[Legend('T'), Legend({|SIT015:'T'|})]""")]
    [InlineData("""[{|SIT012:Row("Ada")|}]""")]
    public Task Legends_are_checked(string attribute) =>
        Harness.Analyzer($"""[FloorPlan("oo.TT")] {attribute} partial class Lab;""").RunAsync();
}
