using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Legibility;

/// <summary>Says which names and labels will be tiny, how large they will be, and on which paper they would not be.</summary>
internal sealed class SizeAdvice(KnownChart chart, IReadOnlyList<EstimatedName> names, bool hasLabels)
{
    // The estimate may be this far out, and a false alarm is worse than a miss.
    private const double Certainty = 0.92;

    // Beyond this many, the smallest name stands for the rest.
    private const int MostReported = 5;

    private static readonly string[] LargerPapers = ["a3", "a2", "a1", "a0"];

    private readonly Element _page = chart.Page ?? new Element(ElementKind.Page);

    /// <param name="locate">Gives the place of a seat's name, or null to leave that name out.</param>
    /// <param name="ofLabels">Where to report the labels, or null to leave them out.</param>
    public List<UsageDiagnostic> Find(Func<int, Location?> locate, Location? ofLabels)
    {
        var estimate = EstimateOn(_page);
        var found = new List<UsageDiagnostic>();
        var small = Enumerable
            .Range(0, names.Count)
            .Where(name => IsTooSmall(name, estimate) && locate(names[name].Seat) is not null)
            .ToList();
        var advice = small.Count == 0 ? "" : AdviceFor(small);
        foreach (var name in small.OrderBy(name => estimate.Names[name]).Take(small.Count > MostReported ? 1 : MostReported))
        {
            var others = small.Count > MostReported ? MessageText.Text($", and {small.Count - 1} more names are too small") : "";
            found.Add(OfName(name, estimate.Names[name], $"{others}; {advice}", locate(names[name].Seat)!));
        }

        if (ofLabels is not null && estimate.Labels is { } size && size < Certainty * LegibleText.LeastSize)
        {
            var paper = PaperWhere(larger => larger.Labels >= LegibleText.LeastSize);
            var message = MessageText.Text(
                $"the labels will be about {size:0.0}pt, which is hard to read; {paper ?? "tile the chart with AddTiled"}"
            );
            found.Add(new UsageDiagnostic(UsageId.TinyText, message, ofLabels));
        }

        return found;
    }

    private double MinSizeOf(int name) => names[name].Look.MinSize?.Resolve(names[name].Look.SizeAt(ChartMetrics.DefaultFontSize)) ?? 0;

    private double LeastSizeOf(int name)
    {
        var full = names[name].Look.SizeAt(ChartMetrics.Of(chart.Room.Description).Em);
        return Math.Max(LegibleText.LeastSize, Math.Min(MinSizeOf(name), full));
    }

    private bool IsTooSmall(int name, SizeEstimate estimate) =>
        names[name].Shape.IsCertain && estimate.Names[name] < Certainty * LeastSizeOf(name);

    private UsageDiagnostic OfName(int name, double size, string end, Location location)
    {
        var seat = names[name].Seat;
        var subject = $"{MessageText.Quote(chart.Seats!.Value[seat].Name.Text)} in seat {chart.Room.Seats[seat].Label}";
        if (size < Certainty * MinSizeOf(name))
        {
            var below = MessageText.Text($"{subject} fits only at about {size:0.0}pt, below its MinSize of {MinSizeOf(name):0.##}pt{end}");
            return new UsageDiagnostic(UsageId.BelowMinSize, below, location);
        }

        return new UsageDiagnostic(
            UsageId.TinyText,
            MessageText.Text($"{subject} will be about {size:0.0}pt, which is hard to read{end}"),
            location
        );
    }

    private string AdviceFor(List<int> small)
    {
        var em = ChartMetrics.Of(chart.Room.Description).Em;
        if (small.TrueForAll(name => names[name].Look.SizeAt(em) < LegibleText.LeastSize))
        {
            return "raise its font size";
        }

        var paper = PaperWhere(larger => small.TrueForAll(name => larger.Names[name] >= LeastSizeOf(name)));
        return paper is null ? "shorten it, or give its seat more room" : $"shorten it, or {paper}";
    }

    private string? PaperWhere(Func<SizeEstimate, bool> isEnough)
    {
        var page = _page.Without(PageKeys.Width).Without(PageKeys.Height);
        var paper = Array.Find(LargerPapers, name => isEnough(EstimateOn(page.With(PageKeys.Paper, name))));
        return paper is null ? null : $"set the page's Paper to '{paper}'";
    }

    private SizeEstimate EstimateOn(Element page)
    {
        var scene = chart.Room.Scene;
        var space = ChartSpace.On(page, chart.Room, hasTitle: chart.Title is not { IsBlank: true }, hasNames: names.Count > 0);
        return scene.Walls is null
            ? new GridEstimator(scene, space, hasLabels).Estimate(names)
            : new MeasuredEstimator(scene, space, hasLabels).Estimate(names);
    }
}
