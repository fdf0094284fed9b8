using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Legibility;

/// <summary>Says which names and labels will be tiny, how large they will be, and on which paper they would not be.</summary>
internal sealed class SizeAdvice
{
    // The estimate may be this far out, and a false alarm is worse than a miss.
    private const double Certainty = 0.92;

    // Beyond this many, the smallest name stands for the rest.
    private const int MostReported = 5;

    private const string Tile = "tile the chart with AddTiled";

    private static readonly string[] LargerPapers = ["a3", "a2", "a1", "a0"];

    private readonly KnownChart _chart;
    private readonly bool _hasNames;
    private readonly bool _hasLabels;
    private readonly Element _page;
    private readonly ChartSpace _space;
    private readonly double _em;
    private readonly MeasuredEstimator? _measured;

    public SizeAdvice(KnownChart chart, bool hasNames, bool hasLabels)
    {
        _chart = chart;
        _hasNames = hasNames;
        _hasLabels = hasLabels;
        _page = chart.Page ?? new Element(ElementKind.Page);
        _space = SpaceOn(_page);
        _em = ChartMetrics.Of(chart.Room.Description).Em;
        _measured = Scene.Walls is null ? null : new MeasuredEstimator(Scene, _space, hasLabels);
    }

    private Scene Scene => _chart.Room.Scene;

    /// <param name="all">Every name of the chart.</param>
    /// <param name="locate">Gives the place of a seat's name.</param>
    public IEnumerable<UsageDiagnostic> OfNames(List<EstimatedName> all, Func<int, Location> locate)
    {
        var names = _measured is null ? all : NameSample.Of(all, Scene, _em);
        if (names.Count == 0)
        {
            return [];
        }

        var sizes = NameSizesIn(_space, names);
        var small = Enumerable.Range(0, names.Count).Where(index => IsTooSmall(names[index], sizes[index])).ToList();
        if (small.Count == 0)
        {
            return [];
        }

        var isMany = small.Count > MostReported;
        var atLeast = names.Count < all.Count ? "at least " : "";
        var others = isMany ? MessageText.Text($", and {atLeast}{small.Count - 1} more names are too small") : "";
        var end = $"{others}; {AdviceFor(names, sizes, small)}";
        var reported = small.OrderBy(index => sizes[index]).Take(isMany ? 1 : MostReported);
        return reported.Select(index => OfName(names[index], sizes[index], end, locate(names[index].Seat)));
    }

    /// <summary>In a measured room, labels are estimated only where there are no names.</summary>
    public IEnumerable<UsageDiagnostic> OfLabels(Location location)
    {
        if (!_hasLabels || (_measured is not null && _hasNames))
        {
            return [];
        }

        var size = LabelSizeIn(_space);
        if (size >= Certainty * LegibleText.LeastSize)
        {
            return [];
        }

        var advice = PaperWhere(larger => LabelSizeIn(larger) >= LegibleText.LeastSize) ?? Tile;
        var message = MessageText.Text($"the labels will be about {size:0.0}pt, which is hard to read; {advice}");
        return [new UsageDiagnostic(UsageId.TinyText, message, location)];
    }

    private bool IsTooSmall(EstimatedName name, double size) =>
        name.IsJudged && name.Shape.IsCertain && size < Certainty * name.LeastSizeAt(_em);

    private UsageDiagnostic OfName(EstimatedName name, double size, string end, Location location)
    {
        var subject = $"{MessageText.Quote(_chart.Seats!.Value[name.Seat].Name.Text)} in seat {_chart.Room.Seats[name.Seat].Label}";
        if (size < Certainty * name.MinSize)
        {
            var below = MessageText.Text($"{subject} fits only at about {size:0.0}pt, below its MinSize of {name.MinSize:0.##}pt{end}");
            return new UsageDiagnostic(UsageId.BelowMinSize, below, location);
        }

        var message = MessageText.Text($"{subject} will be about {size:0.0}pt, which is hard to read{end}");
        return new UsageDiagnostic(UsageId.TinyText, message, location);
    }

    /// <param name="names">The names that are estimated.</param>
    /// <param name="sizes">The size of each.</param>
    /// <param name="small">The indexes of those that are too small.</param>
    private string AdviceFor(List<EstimatedName> names, double[] sizes, List<int> small)
    {
        if (small.TrueForAll(index => names[index].Look.SizeAt(_em) < LegibleText.LeastSize))
        {
            return "raise its font size";
        }

        var paper = PaperWhere(larger => MayBeEnough(larger) && AreEnough(NameSizesIn(larger, names)));
        if (small.Count > MostReported)
        {
            return paper ?? Tile;
        }

        return $"shorten it, or {paper ?? "give its seat more room"}";

        // A room to scale gives each name room in proportion, so most papers are ruled out without placing the names again.
        bool MayBeEnough(ChartSpace larger) => _measured is null || AreEnough(sizes, _measured.ZoomIn(larger) / Certainty);

        bool AreEnough(double[] estimate, double factor = 1) =>
            small.TrueForAll(index => factor * estimate[index] >= names[index].LeastSizeAt(_em));
    }

    private string? PaperWhere(Func<ChartSpace, bool> isEnough)
    {
        var page = _page.Without(PageKeys.Width).Without(PageKeys.Height);
        var paper = Array.Find(LargerPapers, name => isEnough(SpaceOn(page.With(PageKeys.Paper, name))));
        return paper is null ? null : $"set the page's Paper to '{paper}'";
    }

    private ChartSpace SpaceOn(Element page) =>
        ChartSpace.On(page, _chart.Room, hasTitle: _chart.Title is not { IsBlank: true }, _hasNames);

    private double[] NameSizesIn(ChartSpace space, List<EstimatedName> names) =>
        _measured?.NameSizesIn(space, names) ?? new GridEstimator(Scene, space, _hasLabels).NameSizes(names);

    private double LabelSizeIn(ChartSpace space) =>
        _measured?.LabelSizeIn(space) ?? new GridEstimator(Scene, space, _hasLabels).LabelSize(fillsSeat: !_hasNames);
}
