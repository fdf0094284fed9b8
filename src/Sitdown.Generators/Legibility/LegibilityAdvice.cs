using Microsoft.CodeAnalysis;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Legibility;

/// <summary>Finds what will make a chart hard to read, or keep it off its page, without drawing it.</summary>
internal sealed class LegibilityAdvice(KnownChart chart)
{
    // The index of the element that names a seat, for the seats that have one.
    private Dictionary<int, int>? _seatElements;

    private Room Room => chart.Room;

    private ChartDescription Description => Room.Description;

    public List<UsageDiagnostic> OfAll() => Find(isWhole: true);

    /// <summary>Only what is wrong with the names that calls have put on the seats.</summary>
    public List<UsageDiagnostic> OfNamesInCalls() => chart.NameSources.IsEmpty ? [] : Find(isWhole: false);

    private static List<UsageDiagnostic> Distinct(List<UsageDiagnostic> found) =>
        [.. found.GroupBy(diagnostic => (diagnostic.Id, diagnostic.Location)).Select(same => same.First())];

    private List<UsageDiagnostic> Find(bool isWhole)
    {
        if (!chart.HasKnownLook || chart.Seats is not { } seats)
        {
            return [];
        }

        var looks = new SeatLooks(Room, chart.Page);
        var judged = Enumerable
            .Range(0, seats.Count)
            .Where(seat => !seats[seat].Name.IsBlank && (isWhole || chart.NameSources.ContainsKey(seat)));
        var names = judged.Select(seat => new StyledName(seat, seats[seat].Name.Text, looks.Of(seat, seats[seat]))).ToList();
        var found = looks.HasStylesOfSingleSeats ? [] : CheckLooks(names);
        if (isWhole && CheckPage() is { } overflow)
        {
            found.Add(overflow);
        }

        return Distinct(found);
    }

    /// <summary>A page that the chart states has been checked with its other errors.</summary>
    private UsageDiagnostic? CheckPage()
    {
        var page = chart.Page ?? new Element(ElementKind.Page);
        var onPage = new ChartDescription(Description.Elements.Where(element => element.Kind != ElementKind.Page).Append(page).ToArray());
        var diagnostics = new DiagnosticBag();
        SpaceChecks.CheckPage(onPage, Room.Placement, diagnostics);
        if (diagnostics.All is not [var error, ..])
        {
            return null;
        }

        var location = error.SourcePosition.Element == 0 ? chart.Source.Locate(error.SourcePosition) : Locate(0);
        return new UsageDiagnostic(
            UsageId.WiderThanPage,
            $"on {(chart.Page is null ? "the default" : "this")} page, {error.Message}",
            location
        );
    }

    private List<UsageDiagnostic> CheckLooks(List<StyledName> names) =>
        [.. names.Select(CheckContrast).Concat(names.Select(CheckLetters)).Append(CheckSize(names)).OfType<UsageDiagnostic>()];

    /// <summary>The layout keeps names legible, unless a smaller size is written. One name stands for all that have such a size.</summary>
    private UsageDiagnostic? CheckSize(List<StyledName> names)
    {
        var metrics = ChartMetrics.Of(Description);

        // A size that follows the chart's may grow with it.
        var em = metrics.Fit == FitMode.Grow ? double.PositiveInfinity : metrics.Em;
        var name = names.Find(name => name.Look.SizeAt(em) < LegibleText.LeastSize);
        if (name is null)
        {
            return null;
        }

        var subject = $"{MessageText.Quote(name.Text)} in seat {Room.Seats[name.Seat].Label}";
        var size = MessageText.Text($"has a font size of {name.Look.SizeAt(em):0.##}pt");
        var message = $"{subject} {size}, which is hard to read; raise it to 6pt or more, or leave it out";
        return new UsageDiagnostic(UsageId.TinyText, message, LocateName(name.Seat));
    }

    /// <summary>In a measured room, a name may stand on the table, on the chair or on the floor.</summary>
    private UsageDiagnostic? CheckContrast(StyledName name)
    {
        var (ink, background) = (name.Look.Ink, name.Look.Background);
        var contrast = LegibleText.Contrast(ink.Color, background.Color);
        var needed = LegibleText.ContrastNeededAt(double.PositiveInfinity);
        if (contrast >= needed || name.Look.IsUnusual || Description.Chart.Kind == ElementKind.MeasuredRoom)
        {
            return null;
        }

        var shown = Math.Floor(10 * contrast) / 10;
        var cause = MessageText.Text(
            $"names will be {ink.Color} on {background.Color}, a contrast of {shown:0.0} where even large text needs {needed}"
        );
        var position = background.Position ?? ink.Position;
        var isInCall = chart.NameSources.ContainsKey(name.Seat) && chart.Source is not BuilderChain;
        var location = position is { Element: >= 0 } written && !isInCall ? chart.Source.Locate(written) : LocateName(name.Seat);
        return new UsageDiagnostic(UsageId.LowContrast, $"{cause}; change the Fill of the text, or of what lies behind it", location);
    }

    private UsageDiagnostic? CheckLetters(StyledName name)
    {
        if (name.Look.HasOwnFont || !name.Text.Any(BundledFont.Lacks))
        {
            return null;
        }

        var location = LocateName(name.Seat);
        var cause =
            $"the bundled font lacks letters of {MessageText.Quote(name.Text)}, so it is drawn only where the system has a font for it";
        return new UsageDiagnostic(UsageId.NotInBundledFont, $"{cause}; set Font, and ship that font with the program", location);
    }

    private Location Locate(int element) => chart.Source.Locate(new SourcePosition(element));

    private Location LocateName(int seat)
    {
        if (chart.NameSources.TryGetValue(seat, out var inCall))
        {
            return inCall;
        }

        var place = Room.Seats[seat];
        var position =
            Room.Declared[seat].Name == Room.Inherited[seat].Name
                ? Room.Items[place.Item].PositionOfName(place.Place)
                : OfSeatElement(seat);
        return chart.Source.Locate(position);
    }

    private SourcePosition OfSeatElement(int seat)
    {
        var named = Description.All(ElementKind.Seat).Where(own => own.Element.Has(SeatKeys.Name));
        _seatElements ??= named.ToDictionary(own => Room.FindSeat(own.Element.Get(SeatKeys.Label)!), own => own.Index);
        return new SourcePosition(_seatElements[seat], SeatKeys.Name);
    }

    private sealed record StyledName(int Seat, string Text, SeatLook Look);
}
