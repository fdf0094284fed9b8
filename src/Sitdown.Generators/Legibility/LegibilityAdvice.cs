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

    private bool DrawsLabels =>
        Description.Find(ElementKind.Labels) is { } labels
            ? labels.Get(LabelKeys.Hidden) != true
            : Description.Chart.Kind == ElementKind.SeatMap;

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
        var names = NamesOn(seats, looks, isWhole);
        var found = looks.HasStylesOfSingleSeats ? [] : CheckLooks(names);
        if (CheckPage() is { } overflow)
        {
            return Distinct(isWhole ? [.. found, overflow] : found);
        }

        var isPlain = !looks.HasStylesOfSingleSeats && names.TrueForAll(name => name.Look is { IsUnusual: false, HasOwnFont: false });
        if (isPlain && (names.Count > 0 || DrawsLabels) && !seats.Any(seat => seat.HasDetails))
        {
            var sizes = new SizeAdvice(chart, hasNames: names.Count > 0, DrawsLabels);
            found.AddRange(sizes.OfNames(names, LocateName));
            if (isWhole && !looks.HasUnusualLabels)
            {
                found.AddRange(sizes.OfLabels(Locate(Math.Max(0, Description.IndexOf(ElementKind.Labels)))));
            }
        }

        return Distinct(found);
    }

    private List<EstimatedName> NamesOn(EquatableArray<SeatState> seats, SeatLooks looks, bool isWhole)
    {
        var names = new List<EstimatedName>();
        for (var seat = 0; seat < seats.Count; seat++)
        {
            var state = seats[seat];
            if (!state.Name.IsBlank)
            {
                var isJudged = isWhole || chart.NameSources.ContainsKey(seat);
                names.Add(new EstimatedName(seat, new TextShape(state.Name), looks.Of(seat, state), isJudged));
            }
        }

        return names;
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

    private List<UsageDiagnostic> CheckLooks(List<EstimatedName> names)
    {
        var judged = names.FindAll(name => name.IsJudged);
        return [.. judged.Select(CheckContrast).Concat(judged.Select(CheckLetters)).OfType<UsageDiagnostic>()];
    }

    /// <summary>In a measured room, a name may stand on the table, on the chair or on the floor.</summary>
    private UsageDiagnostic? CheckContrast(EstimatedName name)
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

    private UsageDiagnostic? CheckLetters(EstimatedName name)
    {
        if (name.Look.HasOwnFont || !name.Shape.LacksLetters)
        {
            return null;
        }

        var text = chart.Seats!.Value[name.Seat].Name.Text;
        var location = LocateName(name.Seat);
        var cause = $"the bundled font lacks letters of {MessageText.Quote(text)}, so it is drawn only where the system has a font for it";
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
}
