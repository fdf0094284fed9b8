using System.Text;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Text;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

public class FurnishRefactoringTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public Task Each_table_gets_a_line_where_the_pattern_stood(string newLine) =>
        Harness.RefactorAsync(
            "Furnish",
            """
            namespace School
            {
                [MeasuredRoom(7, 5), $$Furnish(RoomPattern.Islands, Seats = 7), Labels]
                partial class Lab;
            }
            """.ReplaceLineEndings(newLine),
            """
            namespace School
            {
                [MeasuredRoom(7, 5)]
                [Desk(X = 1.9, Y = 2.85, ChairsPerSide = [0, 2, 0, 2], Width = 1.3, Depth = 1.3)]
                [Desk(X = 5.1, Y = 2.85, ChairsPerSide = [0, 1, 0, 2], Width = 1.3, Depth = 1.3)]
                [Labels]
                partial class Lab;
            }
            """.ReplaceLineEndings(newLine)
        );

    [Theory]
    [InlineData("[$$MeasuredRoom(7, 5), Desk] partial class Lab;")]
    [InlineData("[$$MeasuredRoom(7, 5), Furnish(RoomPattern.Rows, Seats = 500)] partial class Lab;")]
    [InlineData("[MeasuredRoom(7, 5), Furnish(RoomPattern.Rows)] partial class Lab; [$$RoomLayout(typeof(Lab))] partial class Copy;")]
    public Task It_is_offered_only_for_a_pattern_of_the_types_own_that_fits(string source) => Harness.RefactorAsync("Furnish", source);

    [Theory]
    [InlineData("Rows", "12, 9")]
    [InlineData("Islands", "12, 9")]
    [InlineData("Horseshoe", "40, 30, Unit = RoomUnit.Feet")]
    [InlineData("Exam", "40, 30, Unit = RoomUnit.Feet")]
    [InlineData("Banquet", "12, 9")]
    public async Task The_room_stays_equal(string pattern, string size)
    {
        var source = $"""
            [RoomLayout(typeof(Hall)), /* first */ Furnish(RoomPattern.{pattern}, Seats = 21), Desk("Ada", X = 1.5, Y = 1.5)]
            partial class Lab;

            [MeasuredRoom({size}), Door(RoomSide.Right), Cutout(RoomSide.Back | RoomSide.Right, Width = 3, Depth = 2)]
            partial class Hall;
            """;
        using var editor = new Editor();
        var document = editor.Open(source);
        var actions = new List<CodeAction>();

        await new ChartRefactoringProvider().ComputeRefactoringsAsync(
            new CodeRefactoringContext(document, new TextSpan(1, 0), actions.Add, default)
        );

        var rewritten = await Editor.ApplyAsync(Assert.Single(actions), document);
        Assert.DoesNotContain("Furnish", rewritten);
        Assert.Contains("/* first */", rewritten);
        Assert.Equal(DrawingOf(source), DrawingOf(rewritten));
    }

    /// <summary>Every seat with its label and its pose, and the picture, which shows the tables.</summary>
    private static string[] DrawingOf(string source)
    {
        var build = UserProject.Of(source).Build();
        Assert.Empty(build.Diagnostics);
        var chart = (SeatingChart)build.Assembly.GetType("Lab")!.GetProperty("Chart")!.GetValue(null)!;
        Assert.Equal(22, chart.Seats.Count);
        var picture = chart.Render(new ChartRenderOptions { Format = ChartFormat.Svg, Fonts = FontLibrary.Bundled });
        return [.. chart.Seats.Select(seat => $"{seat} {seat.X} {seat.Y} {seat.Angle}"), Encoding.UTF8.GetString(picture)];
    }
}
