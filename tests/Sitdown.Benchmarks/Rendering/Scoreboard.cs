namespace Sitdown.Benchmarks.Rendering;

/// <summary>Prints figures as the rows of a Markdown table, and counts those that miss their bar.</summary>
internal sealed class Scoreboard
{
    public int Missed { get; private set; }

    public static void Heading(string first, string second) =>
        Console.WriteLine($"\n| work | {first} | {second} | ratio | bar |\n|---|--:|--:|--:|---|");

    /// <summary>A row whose ratio is the second figure over the first.</summary>
    public void Row(string work, double first, double second, string unit, double? atLeast = null, double? atMost = null)
    {
        var ratio = second / first;
        var isMissed = ratio < atLeast || ratio > atMost;
        Missed += isMissed ? 1 : 0;
        var bar = (atLeast, atMost) switch
        {
            (not null, _) => $"at least {atLeast}",
            (_, not null) => $"at most {atMost}",
            _ => "",
        };
        Console.WriteLine(
            $"| {work} | {Figure(first)} {unit} | {Figure(second)} {unit} | {Figure(ratio)} | {bar}{(isMissed ? ": MISSED" : "")} |"
        );
    }

    private static string Figure(double value) =>
        value switch
        {
            < 10 => $"{value:0.00}",
            < 100 => $"{value:0.0}",
            _ => $"{value:N0}",
        };
}
