using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Generators.Tests;

/// <summary>An error in a map, a range or a list is at the very label. In the cases, «» marks it, and ‹› the other party.</summary>
public class LabelDiagnosticTests
{
    private const string Marks = "«»‹›";

    private static readonly (string Id, string Attributes, string Text)[] Mistakes =
    [
        ("SIT039", "SeatMap(§)", "B1 ‹B2›\n\nA1 «b2» A3"),
        ("SIT039", "SeatMap(§)", "\uFEFF\t😀\\1\t‹B2›\t\n\"A \"\"1\"\"\"\t\"«B2»\""),
        ("SIT039", "SeatMap(map: §)", "‹Box 1›;B2\u2028A1;«Box 1»"),
        ("SIT039", "FloorPlan(\"oooo\"), Labels(List = §)", "1 ‹3›\n5 «3»"),
        ("SIT038", "SeatMap(\"A1 A2 A3\"), SeatRange(§, Blocked = true)", "A1\n\"A2\" «A7» A3"),
        ("SIT038", "SeatMap(\"A1 A2 A3\"), SeatRange(seats: §)", "A3,\nA1-«A9»"),
        ("SIT038", "SeatingChart, Row(\"!,!\"), SeatRange(§)", "«Z1» - A2"),
        ("SIT038", "SeatMap(\"A1 A2 A3\"), SeatOrder(§)", "# A9 [is gone\nA3 «A7» A1"),
        ("SIT040", "SeatingChart, Row(\"!,Ada,!\"), SeatRange(§, Blocked = true)", "A1\n«A1-A3»"),
        ("SIT042", "FloorPlan(\"oo\"), Labels(List = §)", "1\n3 «5» 7"),
        ("SIT042", "FloorPlan(\"ooo\"), Labels(List = §)", "1\n«3»"),
        ("SIT043", "SeatMap(\"B1\\nA1\"), SeatRange(§)", "A1\n«B1-A1»"),
        ("SIT044", "SeatMap(§)", "A1 A2\nB1 «[Front» desk"),
    ];

    public static TheoryData<string, string> Literals =>
        new()
        {
            { "regular", "\n" },
            { "sum", "\n" },
            { "verbatim", "\n" },
            { "verbatim", "\r\n" },
            { "raw", "\n" },
            { "raw", "\r\n" },
        };

    [Theory]
    [MemberData(nameof(Literals))]
    public void The_error_is_at_the_label_in_every_kind_of_string(string kind, string lineBreak)
    {
        var attributes = Mistakes.Select(mistake => mistake.Attributes.Replace("§", Literal(kind, mistake.Text), StringComparison.Ordinal));
        var marked = attributes
            .Select((text, index) => $"[{text}] partial class Room{index};".Replace("\n", lineBreak, StringComparison.Ordinal))
            .ToList();

        var build = UserProject.Of([.. marked.Select(WithoutMarks)]).Build();

        var byFile = build.Diagnostics.ToLookup(diagnostic => diagnostic.Location.SourceTree!.FilePath);
        foreach (var (index, source) in marked.Index())
        {
            var error = Assert.Single(byFile[$"File{index}.cs"]);
            var actual = error.AdditionalLocations.Prepend(error.Location).Select(location => location.SourceSpan);
            Assert.Equal(Mistakes[index].Id, error.Id);
            Assert.Equal(Between(source, '«', '»').Concat(Between(source, '‹', '›')), actual);
        }
    }

    [Fact]
    public void A_map_in_a_constant_has_its_error_at_the_constant_s_name()
    {
        var build = UserProject.Of("""[SeatMap(Map)] partial class Lab { const string Map = "A1 A1"; }""").Build();

        Assert.Equal("Map", Build.SourceAt(Assert.Single(build.Diagnostics).Location));
    }

    [Theory]
    [InlineData("[SeatMap(null!)]", "SIT029", "null!")]
    [InlineData("[SeatMap(\"A1\"), SeatRange(null!)]", "SIT029", "null!")]
    [InlineData("[SeatMap(\"A1\"), SeatRange(\"\")]", "SIT043", "\"\"")]
    [InlineData("[SeatMap(\"\")]", "SIT025", "SeatMap(\"\")")]
    [InlineData("[SeatMap(\"A1\"), Row(\"Ada\")]", "SIT012", "Row(\"Ada\")")]
    [InlineData("[SeatMap(\"A1\"), Labels(List = \"1\")]", "SIT012", "List = \"1\"")]
    [InlineData("[SeatMap(\"A1\"), FloorPlan(\"o\")]", "SIT015", "FloorPlan(\"o\")")]
    [InlineData("[SeatRange(\"A1\")]", "SIT013", "SeatRange(\"A1\")")]
    public void A_mistake_round_the_labels_is_reported_once(string attributes, string id, string place)
    {
        var diagnostic = Assert.Single(Cases.Build(attributes + " partial class Lab;").Diagnostics);

        Assert.Equal((id, place), (diagnostic.Id, Build.SourceAt(diagnostic.Location)));
    }

    private static string Literal(string kind, string text) =>
        kind switch
        {
            "regular" => $"\"{Escape(text)}\"",
            "sum" => $"\"{Escape(text).Replace("\\n", "\\n\" +\n  \"", StringComparison.Ordinal)}\"",
            "verbatim" => $"@\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
            _ => "\"\"\"\"\"\n  "
                + string.Concat(text.Select(letter => letter is '\n' or '\u2028' ? $"{letter}  " : $"{letter}"))
                + "\n  \"\"\"\"\"",
        };

    private static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '"' or '\\' => $"\\{rune}",
                        '\n' => "\\n",
                        '\t' => "\\u0009",
                        '\u2028' or '\uFEFF' => $"\\x{rune.Value:X4}",
                        > char.MaxValue => $"\\U{rune.Value:X8}",
                        _ => $"{rune}",
                    }
                )
        );

    private static string WithoutMarks(string text) =>
        string.Concat(text.Where(letter => !Marks.Contains(letter, StringComparison.Ordinal)));

    private static IEnumerable<TextSpan> Between(string marked, char open, char close)
    {
        var start = marked.IndexOf(open, StringComparison.Ordinal);
        var end = marked.IndexOf(close, StringComparison.Ordinal);
        return start < 0 ? [] : [TextSpan.FromBounds(WithoutMarks(marked[..start]).Length, WithoutMarks(marked[..end]).Length)];
    }
}
