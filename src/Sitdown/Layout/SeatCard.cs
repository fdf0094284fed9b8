using System.Runtime.CompilerServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The text of one seat, in any kind of room: its name, and its details under that.</summary>
internal sealed class SeatCard
{
    private const double Tolerance = 1e-6;

    private readonly CardFold _fold;

    [MethodImpl(Hot.Path)]
    public SeatCard(ChartRequest request, int seat, Typesetter typesetter)
    {
        typesetter.Cancellation.ThrowIfCancellationRequested();
        var state = request.Chart.Seats[seat];
        var entry = request.Key.Of(seat);
        _fold = entry?.Fold ?? CardFold.None;

        Seat = seat;
        Style = request.StyleOf(seat);
        Format = Style.TextFor(state.Name);
        HasName = !state.Name.IsBlank && !IsNumber;
        Floor = HasName ? request.Floor.OfName(Format) : Math.Min(request.Floor.Note, Format.Size);
        if (IsNumber)
        {
            Text = typesetter.Shape(entry!.Mark, Format);
        }
        else if (HasName || state.HasDetails)
        {
            Text = typesetter.Shape(HasName ? state.Name.Text : "", Format);
            var boxes = HasName ? TickBoxes.Of(request, typesetter) : null;
            Details =
                state.HasDetails || boxes is not null ? SeatDetails.Of(state, entry, Format, request.Styles, boxes, typesetter) : null;
        }
    }

    /// <summary>Its index among the seats.</summary>
    public int Seat { get; }

    public PartStyle Style { get; }

    public TextFormat Format { get; }

    /// <summary>The name or its number. It is blank in a seat that has only details, and null in one that has nothing.</summary>
    public Paragraph? Text { get; }

    public SeatDetails? Details { get; }

    public bool HasName { get; }

    /// <summary>Whether a number stands for all that the seat holds.</summary>
    public bool IsNumber => _fold == CardFold.Name;

    /// <summary>In points: the least size of its text.</summary>
    public double Floor { get; }

    public CardPlace Place { get; private set; }

    /// <summary>The text in its part of the place, once the card has one.</summary>
    public TextSlot Name { get; private set; } = null!;

    /// <summary>The height of its name and its details, once they are fitted.</summary>
    public double Height => NameHeight + (Details?.Height ?? 0);

    public bool IsNameTooSmall => HasText && Name.Size < Floor - Tolerance;

    /// <summary>What has to stand in the key if the card does not fit as it is.</summary>
    public CardFold NextFold =>
        Details switch
        {
            { HasNote: true } when _fold == CardFold.None => CardFold.Note,
            { HasBadges: true } => CardFold.Badges,
            _ => CardFold.Name,
        };

    private bool HasText => HasName || IsNumber;

    private double NameHeight => HasText ? Name.StackedHeight : 0;

    /// <summary>Names a seat's name in a message.</summary>
    public static string Describe(ChartState chart, int seat)
    {
        var ofChart = chart.Title.IsBlank ? "" : " of " + MessageText.Quote(chart.Title.Text);
        return $"{MessageText.Quote(chart.Seats[seat].Name.Text)} in seat {chart.Scene.Seats[seat].Label}{ofChart}";
    }

    /// <summary>Takes a place. Only in one that is cut for it is the name fitted at once.</summary>
    /// <param name="place">The place.</param>
    /// <param name="slack">The <see cref="TextSlot.Slack"/> of its name.</param>
    /// <param name="gap">The <see cref="TextSlot.Gap"/> of its name.</param>
    [MethodImpl(Hot.Path)]
    public SeatCard Take(in CardPlace place, (double Across, double Down) slack = default, double gap = 0)
    {
        var reserve = place.Tailoring?.DetailsHeight ?? Details?.ReserveIn(place.Area) ?? 0;
        Place = place;
        Name = new TextSlot(Text!, Format, place.Area with { Height = place.Area.Height - reserve })
        {
            Slack = slack,
            Gap = gap,
            IsStacked = place.IsStacked,
        };
        if (place.Tailoring is { } tailoring)
        {
            Name.FitAtMost(tailoring.Size);
        }

        return this;
    }

    /// <summary>Gives the name the largest size that its place allows.</summary>
    public void FitWithGap()
    {
        if (Place.Tailoring is null)
        {
            Name.FitWithGap();
        }
    }

    /// <summary>Shrinks the name to match others, but not under its floor.</summary>
    public void ShrinkTo(double size)
    {
        size = Math.Max(size, Floor);
        if (Place.Tailoring is { } tailoring && size < Name.Size)
        {
            Take(tailoring.At(size));
        }
        else
        {
            Name.ShrinkTo(size);
        }
    }

    public bool IsTooSmall(SizeFloor floor) => IsNameTooSmall || Details?.IsUnder(floor.Note - Tolerance) == true;

    public void FitDetails() => Details?.FitUnder(Name.Size, Name.Scale, Place.Area.Width, Place.Area.Height - NameHeight);

    /// <summary>The seat's item, with no paint in it yet.</summary>
    [MethodImpl(Hot.Path)]
    public SeatItem ToItem(ChartState chart, Box box, List<FrameItem> items)
    {
        var state = chart.Seats[Seat];
        return new SeatItem(chart.Scene.Seats[Seat].Label, state.Name.IsBlank ? null : state.Name.Text, state.IsBlocked, box, items)
        {
            NameSize = HasName ? Name.Size : 0,
            TableTitle = chart.TableTitleOf(Seat),
        };
    }

    /// <param name="items">What is drawn into.</param>
    /// <param name="usualHeight">
    /// Null centres a lone name. Otherwise the card starts on the line where one of this height would, so that neighbours line up.
    /// </param>
    public void Draw(List<FrameItem> items, double? usualHeight)
    {
        items = Place.Outline.Open(items);
        if (usualHeight is not { } usual)
        {
            Name.Draw(items);
            return;
        }

        var area = Place.Area;
        var above = Place.IsUnderPhoto ? 0 : Math.Max(0, Math.Min((area.Height - usual) / 2, area.Height - Height));
        var rest = area.Below(above);
        if (HasText)
        {
            Name.Box = rest with { Height = NameHeight };
            Name.Draw(items);
            rest = rest.Below(Name.Box.Height);
        }

        Details?.Draw(items, rest);
    }
}
