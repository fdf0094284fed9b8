using System.Text.Json;
using Xunit;

namespace Sitdown.Testing;

/// <summary>A chart of <c>tests/conformance/charts.jsonl</c>, with what Typst drew for it.</summary>
public sealed record ConformanceChart(
    string Id,
    string Kind,
    IReadOnlyDictionary<string, string> Page,
    IReadOnlyDictionary<string, JsonElement> Options,
    string[][]? Tables,
    ConformanceItem[]? Items,
    string Verdict,
    int? FaultyItem,
    int[][]? Cells,
    double[][]? Rectangles,
    ConformanceText[]? Text
)
{
    private const double Tolerance = 0.05;

    private static readonly Dictionary<string, string> FontFiles = new()
    {
        ["Noto Serif"] = "NotoSerif-Regular.ttf",
        ["DejaVu Sans"] = "DejaVuSans.ttf",
        ["Linux Libertine O"] = "LinLibertine_R.otf",
    };

    public static IReadOnlyList<ConformanceChart> All { get; } =
    [
        .. File.ReadLines(Repo.PathOf("tests/conformance/charts.jsonl"))
            .Select(line => JsonSerializer.Deserialize<ConformanceChart>(line, JsonSerializerOptions.Web)!),
    ];

    public static TheoryData<string> Ids => [.. All.Select(chart => chart.Id)];

    /// <summary>The id of the first error, or null.</summary>
    public string? ErrorId =>
        Verdict switch
        {
            "span-overflow" => "SIT001",
            "overlap" => "SIT002",
            "row-overflow" => "SIT003",
            _ => null,
        };

    public static ConformanceChart Find(string id) => All.Single(chart => chart.Id == id);

    public void SkipWithoutFont()
    {
        if (FontFiles.TryGetValue(Options["font"].GetString()!, out var file))
        {
            Needs.Font(file);
        }
    }

    /// <summary>Asserts that the PDF has these tables and names and no others, each where Typst put it.</summary>
    public void AssertDrawnAs(byte[] pdf)
    {
        var sheet = PdfSheet.Read(pdf);
        Assert.Equal(Rectangles!.Length, sheet.Outlines.Count);
        foreach (var edges in Rectangles)
        {
            Assert.True(
                sheet.Outlines.Any(area =>
                    IsNear(area.X, edges[0])
                    && IsNear(area.Y, edges[1])
                    && IsNear(area.Right, edges[0] + edges[2])
                    && IsNear(area.Bottom, edges[1] + edges[3])
                ),
                $"{Id}: no table at {string.Join(", ", edges)}"
            );
        }

        Assert.Equal(Text!.Select(text => text.Text).Order(StringComparer.Ordinal), sheet.Texts.Order(StringComparer.Ordinal));
        foreach (var text in Text!)
        {
            var found = sheet.Phrases.Where(phrase => phrase.Text == text.Text).ToList();
            Assert.True(
                found.Exists(phrase => IsNear(phrase.X, text.X) && IsNear(phrase.Baseline, text.Baseline)),
                $"{Id}: expected {text}, found {string.Join("; ", found)}"
            );
        }
    }

    private static bool IsNear(double a, double b) => Math.Abs(a - b) <= Tolerance;
}

public sealed record ConformanceItem(string Type, string[]? Names, int? Span, int? Width, int? Height);

public sealed record ConformanceText(string Text, double X, double Baseline);
