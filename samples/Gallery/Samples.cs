using Sitdown;

namespace Gallery;

/// <summary>A chart or a document, and the name of its file.</summary>
public sealed record Sample(string Name, Action<string, ChartRenderOptions?> Render);

public static class Samples
{
    public static IReadOnlyList<Sample> All { get; } =
    [
        new("class-8c", Class8c.Chart.WithNames(People.FullNames(28)).Render),
        new("maths", MathsR103.Render),
        new("cs101", Cs101.Render),
        new("debug", Cs101Debug.Render),
        new("long-names", LongNames.Render),
        new("long-names-uniform", LongNamesUniform().Render),
        new("substitute", Substitute.Sheet().Render),
        new("seminar", Seminar.Render),
        new("seminar-from-back", Seminar.Chart.WithView(ChartView.FromBack).Render),
        new("islands", Islands.Render),
        new("banquet", Banquet.Chart.WithNames(People.FullNames(48)).Render),
        new("lecture-hall", LectureHall.Render),
        new("library", Library().Render),
        new("handout", Documents.Handout().Render),
        new("tiled-hall", Documents.TiledHall().Render),
    ];

    private static SeatingChart LongNamesUniform() =>
        SeatingChart
            .FloorPlan("AABBAABB\nBBAABBAA\nAABBAABB\nBBAABBAA")
            .Title("Class 9a")
            .Fit(NameFit.Uniform)
            .Gutter("10pt")
            .Stroke("1pt")
            .Build()
            .WithNames(LongNames.Chart.Seats.Select(seat => seat.Name!));

    private static SeatingChart Library()
    {
        using var json = typeof(Samples).Assembly.GetManifestResourceStream("library.json")!;
        return SeatingChart.Load(json);
    }
}
