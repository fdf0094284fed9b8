using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Sitdown.Generators.Tests;

/// <summary>An editor keeps the syntax tree of a chart while other files change, and so do the analyzers keep its room.</summary>
public class EditTests
{
    private const string Call = """{ static SeatingChart Filled => Chart.WithSeat("A3", "Ada"); }""";

    [Fact]
    public void A_chart_follows_a_constant_in_another_file()
    {
        var project = UserProject.Of($"[FloorPlan(Plans.Lab)] partial class Lab {Call}", Plans("ooo"));
        var first = project.Compile();

        Assert.Empty(IdsWith("ooo"));
        Assert.Equal(["SIT050"], IdsWith("oo"));
        Assert.Equal(["SIT033"], IdsWith("AA\nA."));
        Assert.Empty(IdsWith("ooo"));

        IEnumerable<string> IdsWith(string plan)
        {
            var edited = first.ReplaceSyntaxTree(first.SyntaxTrees[1], CSharpSyntaxTree.ParseText(Plans(plan), project.ParseOptions));
            return IdsOf(new Build(edited, project.NewDriver()));
        }
    }

    [Fact]
    public void A_chart_follows_its_room_file()
    {
        var project = UserProject.Of($"""[RoomFile("lab.room.txt")] partial class Lab {Call}""");
        var unchanged = project.Compile();

        Assert.Empty(IdsWith("A1 A2 A3"));
        Assert.Equal(["SIT050"], IdsWith("A1 A2"));
        Assert.Equal(["SIT039"], IdsWith("A1 A1 A3"));
        Assert.Empty(IdsWith("A1 A2 A3"));

        IEnumerable<string> IdsWith(string map)
        {
            var edited = project.WithFile("lab.room.txt", map);
            return IdsOf(new Build(unchanged, edited.NewDriver(), new AnalyzerOptions(edited.AdditionalFiles)));
        }
    }

    private static string Plans(string lab) => $$"""static class Plans { public const string Lab = @"{{lab}}"; }""";

    private static IEnumerable<string> IdsOf(Build build) => build.Diagnostics.Concat(build.Usage).Select(found => found.Id);
}
