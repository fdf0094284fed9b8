using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Tests;

/// <summary>Compiles and runs random chains of calls, some of whose values the compiler cannot know.</summary>
public sealed class RandomCallTests
{
    private const int Chains = 600;

    private readonly Random _random = new(15);

    [Fact]
    public void The_analyzer_warns_only_where_the_program_throws()
    {
        var bodies = Enumerable.Range(0, Chains).Select(_ => Body()).ToList();
        var methods = bodies.Select((body, index) => $"public static void Run{index}() {{ {body} }}");
        var source = $"static class Runs {{ static T Unknown<T>(T value) => value;\n{string.Join('\n', methods)} }}{CallCases.Rooms}";
        var build = UserProject.Of(source).Build();

        // A seat that is named twice loses a name, and throws nothing.
        var warnings = build.Usage.Where(found => found.Severity == DiagnosticSeverity.Warning && found.Id != "SIT079");
        var warned = warnings.Select(found => found.Location.GetLineSpan().StartLinePosition.Line - 1).ToHashSet();

        var throwing = Enumerable
            .Range(0, Chains)
            .Where(index => Record.Exception(() => build.Call("Runs", $"Run{index}")) is not null)
            .ToList();

        Assert.Empty(build.Diagnostics);
        Assert.Empty(warned.Except(throwing).Select(index => bodies[index]));
        Assert.InRange(throwing.Count, Chains / 4, 3 * Chains / 4);

        // What is wholly written out is never missed.
        var missed = throwing.Except(warned).Select(index => bodies[index]);
        Assert.DoesNotContain(missed, body =>
            !body.Contains("Unknown", StringComparison.Ordinal) && !body.Contains("WithLabels", StringComparison.Ordinal)
        );
    }

    private string Body()
    {
        var chain = Start() + string.Concat(Enumerable.Range(0, _random.Next(3)).Select(_ => Change()));
        return _random.Next(8) switch
        {
            0 => $"var chart = {chain}; _ = chart{Change()};",
            1 => $"var chart = Aula.Chart; chart = Unknown({chain}); _ = chart{Change()};",
            2 =>
                $"_ = SeatingPlan.Create({Pick("Lab.Chart", "[Lab.Chart, Aula.Chart]")}, Roster.FromNames(\"Ada Li\", \"Bo\"), [{Rule()}]);",
            _ => $"_ = {chain}{Change()};",
        };
    }

    private string Start() =>
        _random.Next(6) switch
        {
            0 =>
                $"SeatingChart.FloorPlan({Text("oo\\noo", "AA\\nBB", "AA\\nBx", "ooo\\nooo", "AA\\nA.")}).Fill({Text("ivory", "#eee", "red", "ivroy")}).Build()",
            1 =>
                $"SeatingChart.Free({Pick("2", "2", "3", "1", "Unknown(2)")}).HTable(new TableOptions {{ Id = \"Window\" }}, {Name()}, \"\").HTable(\"\", \"\").Build()",
            _ => "Lab.Chart",
        };

    private string Change() =>
        _random.Next(9) switch
        {
            0 or 1 => $".WithSeat({Label()}, {Name()})",
            2 => $".WithBlocked({Label()})",
            3 => $".WithNames([{Names(4)}])",
            4 => $".WithTable({Text("Window", "Window", "Door", "door")}, new string[] {{ {Names(3)} }})",
            5 =>
                $".WithPage(new PageSetup {{ Paper = {Text("a3", "A4", "us-letter", "letter")}, Margin = {Text("1cm", "0pt", "5%", "10")} }})",
            6 => $".WithSeatStyle({Label()}, new BlockStyle {{ Fill = {Text("gold", "none", "#123", "glod")} }})",
            7 => Pick(".WithTitle(\"T\")", ".WithView(ChartView.FromBack)", ".WithLabels(new LabelOptions { Rows = LabelRows.Numbers })"),
            _ =>
                $".WithSeats(new System.Collections.Generic.Dictionary<string, SeatOptions> {{ [{Label()}] = new() {{ Blocked = {Pick("true", "false")} }} }})",
        };

    private string Rule() =>
        _random.Next(3) switch
        {
            0 => $"SeatingRule.At({Person()}, {Text("B1", "b2", "B2", "C7")})",
            1 => $"SeatingRule.NeedsTag({Text("wheelchair", "Wheelchair", "weelchair")}, {Person()})",
            _ => $"SeatingRule.InRoom({Text("Lab", "lab", "Lap")}, {Person()})",
        };

    private string Person() => Text("Ada", "ada li", "Li, Ada", "Bo", "Adda");

    private string Label() => Text("A1", "A1", "b1", "B1", "B2", "B2", "A2", "C1");

    private string Name() => Text("Ada", "Bo", "");

    private string Names(int most) => string.Join(", ", Enumerable.Range(0, _random.Next(most + 1)).Select(_ => Name()));

    private string Text(params string[] values) => _random.Next(12) == 0 ? $"Unknown(\"{Pick(values)}\")" : $"\"{Pick(values)}\"";

    private string Pick(params string[] values) => values[_random.Next(values.Length)];
}
