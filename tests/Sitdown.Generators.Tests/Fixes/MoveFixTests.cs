using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Sitdown.CodeFixes;

namespace Sitdown.Generators.Tests;

/// <summary>Fixes and refactorings in a measured room.</summary>
public class MoveFixTests
{
    private const string Room =
        """MeasuredRoom(9, 7), Fixture("Stage", X = 4, Y = 5, Width = 2, Depth = 4), Door(RoomSide.Left, From = 0.4)""";

    [Theory]
    [InlineData("""{|SIT001:Fixture("a", X = 8.75, Y = 2)|}""", """Fixture("a", X = 8.5, Y = 2)""")]
    [InlineData("""{|SIT001:Fixture("a", Y  =  -3 /* far */, X = 4 * 3)|}""", """Fixture("a", Y  =  0.5 /* far */, X = 8.5)""")]
    [InlineData("""{|SIT001:Window(RoomSide.Back, From = 8.5)|}""", """Window(RoomSide.Back, From = 7.8)""")]
    [InlineData("""{|SIT002:Fixture("a", X = 5.38, Y = 5)|}""", """Fixture("a", X = 5.5, Y = 5)""")]
    [InlineData("""{|SIT045:Fixture("a", X = 1.2, Y = 0.5)|}""", """Fixture("a", X = 1.4, Y = 0.5)""")]
    public async Task An_item_moves_to_the_nearest_free_place_in_any_culture(string before, string after)
    {
        using var culture = new CultureScope("de-DE");
        await Fix(before, after);
    }

    [Theory]
    [InlineData("""{|SIT001:Fixture("a", X = 4, Y = 1, Width = 10)|}""")]
    [InlineData("""{|SIT001:Window(RoomSide.Back, Width = 10)|}""")]
    [InlineData("""{|SIT002:Desk(X = 7, Y = 2, RepeatX = 2, StepX = 0.3)|}""")]
    [InlineData("""Fixture("a", X = 8.5, Y = 6.5), {|SIT001:Door(RoomSide.Back, From = 20)|}""")]
    public Task No_move_is_offered_that_would_not_help(string items) => Fix(items, items);

    [Fact]
    public async Task In_random_rooms_a_move_is_what_the_message_says_and_brings_no_new_clash()
    {
        var build = Compile(Enumerable.Range(1, 300).Select(seed => new RandomMeasuredRoom(seed).Declare("Lab")));
        var moves = new List<(Diagnostic Clash, string After)>();
        using var editor = new Editor();
        foreach (var clash in build.Diagnostics.Where(IsClash))
        {
            var document = editor.Open(clash.Location.SourceTree!.ToString());
            var actions = new List<CodeAction>();
            await new LayoutFixProvider().RegisterCodeFixesAsync(
                new CodeFixContext(document, clash, (action, _) => actions.Add(action), default)
            );
            var message = Build.MessageOf(clash);
            var namesPlace =
                message.Contains("move it to X", StringComparison.Ordinal) || message.Contains("move it to Y", StringComparison.Ordinal);
            Assert.InRange(actions.Count, namesPlace ? 1 : 0, 1);
            foreach (var action in actions)
            {
                var after = await Editor.ApplyAsync(action, document);
                var line = after.Split('\n')[LineOf(clash.Location)];
                Assert.Contains(action.Title[1..], message, StringComparison.Ordinal);
                Assert.All(action.Title["Move it to ".Length..].Split(", "), setting =>
                    Assert.Matches($@"\b{Regex.Escape(setting)}[,)]", line)
                );
                moves.Add((clash, after));
            }
        }

        var before = build.Diagnostics.Where(IsClash).ToLookup(clash => clash.Location.SourceTree);
        var moved = Compile(moves.Select(move => move.After));
        var left = moved.Diagnostics.Where(IsClash).ToLookup(clash => clash.Location.SourceTree!.FilePath);
        Assert.DoesNotContain(moved.Ids, id => id.StartsWith("CS", StringComparison.Ordinal));
        foreach (var (index, (clash, after)) in moves.Index())
        {
            var otherLines = before[clash.Location.SourceTree].Where(other => other != clash).Select(other => LineOf(other.Location));
            var newLines = left[$"File{index}.cs"].Select(other => LineOf(other.Location)).Except(otherLines);
            Assert.True(!newLines.Any(), $"The fix of {clash} left a clash in\n{after}");
        }

        Assert.InRange(moves.Count, 150, int.MaxValue);
        Assert.Equal(["SIT001", "SIT002", "SIT045"], moves.Select(move => move.Clash.Id).Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Pin")]
    [InlineData("FloorPlan")]
    public Task A_measured_room_has_no_refactoring(string key) =>
        Harness.RefactorAsync(
            key,
            """[$$MeasuredRoom(9, 7), RoundTable(X = 3, Y = 3), Fixture("Board", X = 7, Y = 1)] partial class Lab;"""
        );

    private static Task Fix(string before, string after) => Harness.Fix<LayoutFixProvider>(Declare(before), Declare(after)).RunAsync();

    private static string Declare(string items) => $"""[{Room}, Chair("1", X = 1, Y = 6), {items}] partial class Lab;""";

    /// <summary>Gives each source a namespace of its own, on its first line.</summary>
    private static Build Compile(IEnumerable<string> sources) =>
        UserProject
            .Of([.. sources.Select((source, index) => $"namespace N{index}; {source[source.IndexOf('[', StringComparison.Ordinal)..]}")])
            .Build();

    private static bool IsClash(Diagnostic diagnostic) => diagnostic.Id is "SIT001" or "SIT002" or "SIT045";

    private static int LineOf(Location location) => location.GetLineSpan().StartLinePosition.Line;
}
