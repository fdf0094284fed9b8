using Sitdown.Core;
using Sitdown.Geometry;
using Sitdown.Layout.Names;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>
/// A seat of a measured room. It says what room its card needs, and cuts a box for it where the room has found one. Its photo lies on the
/// chair, or above a name that stands there.
/// </summary>
/// <param name="card">Its text.</param>
/// <param name="chair">Its chair on the page.</param>
/// <param name="top">Its table on the page, if it has one.</param>
internal sealed class ChairSpot(SeatCard card, TurnedBox chair, TurnedBox? top)
{
    // The size of a label above a name, as a share of the name's.
    private const double LabelShare = 0.8;

    // No name is set larger than this share of a chair. It would no longer seem to belong to one.
    private const double LargestOfChair = 0.95;

    // Labels and details are measured beside a name of this share of the chair, or at its floor, since they shrink less than a name.
    private const double UsualOfChair = 0.15;

    // In em: the room for accents above a name and descenders below it, and what keeps it from reading as one with the next.
    private const double LeastOvershoot = 0.24;
    private const double Clearance = 0.45;

    // In em: the height of a photo, and the width to which details may wrap under a shorter name.
    private const double PhotoHeight = 3;
    private const double DetailsWidth = 6;

    // In em: a line that is longer than most surnames.
    private const double LongLine = 7.5;

    // In points. No text can be set at 0.
    private const double LeastSize = 0.05;

    private static readonly double[] WrapWidths = [0.55, 0.7, 0.85, 0.99];

    // In points: what a card may take between those of its neighbours.
    private double _seatWidth;

    public SeatCard Card => card;

    public TurnedBox Chair => chair;

    public TurnedBox? Top => top;

    public bool HasPhoto { get; init; }

    /// <summary>Null if labels are not drawn.</summary>
    public (Paragraph Text, TextFormat Format)? Label { get; init; }

    /// <summary>Where its card stands from the chair, if it has one.</summary>
    public NamePlace? Place { get; private set; }

    /// <summary>What its card takes of the page, with its label and its photo.</summary>
    public Area? Taken { get; private set; }

    /// <summary>The box of a label that stands above the name, since the name or a photo covers the chair.</summary>
    public Box? LabelBox { get; private set; }

    /// <summary>The box of a photo that stands above the name.</summary>
    public Box? PhotoBox { get; private set; }

    /// <summary>In points: the size of name for which its label and its details get their room. Boxes to tick never shrink.</summary>
    private double UsualSize =>
        Math.Min(
            card.Format.Size,
            Math.Max(Math.Max(card.Floor, LegibleText.LeastSize), card.Details?.Boxes is null ? UsualOfChair * chair.Box.Width : 0)
        );

    private Vector2D LabelExtent =>
        Label is var (text, format) ? LabelSizeBeside(UsualSize) / UsualSize * ExtentOf(text.Layout(), format.Size) : default;

    /// <summary>A label is smaller than a name, unless it could then not be read.</summary>
    public static double LabelSizeBeside(double name) => Math.Max(LabelShare * name, Math.Min(name, LegibleText.LeastSize));

    public NameRequest RequestIn(Scene scene, double scale, FitMode fit)
    {
        var seat = scene.Seats[card.Seat];
        var table = scene.Furniture[seat.Table];
        var size = card.Format.Size;

        // A name that is allowed to be small is still put where it can be read.
        var floor = Math.Max(Math.Max(card.Floor, card.Format.MinSize ?? 0), Math.Min(size, LegibleText.LeastSize));
        var largest = fit == FitMode.None ? size : Math.Min(size, Math.Max(LargestOfChair * chair.Box.Width, floor));
        var natural = card.Text!.Layout();

        // Desks are alike whatever their number of seats, and so are the two legs of a horseshoe.
        var angle = top is null ? 0 : Angles.Normalize(2 * table.Pose.Angle);
        var share = table.Width / table.Seats.Length;
        _seatWidth = (scale * Math.Max(1, share)) - (Clearance * floor);
        var wrapsBoxesOnly = card.Details?.Boxes is not null && natural.Width * floor / size <= _seatWidth;
        return new NameRequest(chair.Footprint, top?.Footprint, largest)
        {
            Group = (table.Kind, Math.Round(share, 3), table.Depth, angle, table.Title.IsBlank),
            IsTopFree = table.Title.IsBlank,
            PlaceDistance = scale * seat.PlaceDistance,
            Floor = floor,
            OnOneLine = WithDetails(natural, isWrapped: false),
            Wrapped = WithDetails(wrapsBoxesOnly ? natural : Wrap(natural), isWrapped: true),
            IsNumber = card.IsNumber,
            MayBecomeNumber = card.Floor > 0,
            HasTickBoxes = card.Details?.Boxes is not null,
            Photo = HasPhoto ? new Vector2D((PhotoPainter.Aspect * PhotoHeight) + Clearance, PhotoHeight) : default,
            Label = LabelExtent,
        };
    }

    /// <summary>Cuts the box of the card for a size of its name, and those of the label and the photo above it.</summary>
    public CardPlace PlaceAt(NameSpot spot, double size)
    {
        size = Math.Max(size, LeastSize);
        var taken = spot.Box.At(size);
        var place = new CardPlace(taken.ToBox());
        place = spot.Mode.IsTurned ? place.Turned() : place;
        Place = spot.Mode.Place;
        Taken = taken;

        // The label and the photo turn with the card, about the middle of all three.
        var whole = place.Area;
        var rest = whole;
        if (Label is not null && (Place == NamePlace.OnChair || HasPhoto))
        {
            LabelBox = rest with { Height = size * LabelExtent.Y };
            rest = rest.Below(size * LabelExtent.Y);
        }

        if (HasPhoto && Place == NamePlace.OnChair)
        {
            var height = PhotoHeight * size;
            PhotoBox = rest.Centered(PhotoPainter.Aspect * height, height) with { Y = rest.Y };
            rest = rest.Below(height);
        }

        // A little of the clearance is left to the text, so that rounding cannot push a word to the next line.
        var area = rest.Centered(rest.Width - (0.95 * Clearance * size), rest.Height);
        var details = size * DetailsExtent(area.Width / size, spot.Mode.IsWrapped).Y;
        if (place.IsTurned)
        {
            area = TurnedAbout(whole, area);
            LabelBox = LabelBox is { } label ? TurnedAbout(whole, label) : null;
        }

        return place with
        {
            Area = area,
            Tailoring = new Tailoring(size, details, smaller => PlaceAt(spot, smaller)),
        };
    }

    /// <summary>Moves a part of a box to where its middle comes when the whole box is turned to run from bottom to top.</summary>
    private static Box TurnedAbout(Box whole, Box part) =>
        whole.Centered(part.Width, part.Height).Moved(part.CenterY - whole.CenterY, whole.CenterX - part.CenterX);

    /// <summary>The room that a block of text takes at 1pt, with its ink and its clearance.</summary>
    private static Vector2D ExtentOf(TextBlock block, double size)
    {
        var ink = block.Ink;
        var across = Math.Max(0, Math.Max(-ink.X, ink.Right - block.Width));
        var down = Math.Max(LeastOvershoot * size, block.Overshoot);
        return new Vector2D(((block.Width + (2 * across)) / size) + Clearance, ((block.Height + (2 * down)) / size) + 0.02);
    }

    private CardExtent WithDetails(TextBlock name, bool isWrapped)
    {
        var ofName = ExtentOf(name, card.Format.Size);
        var ofDetails = DetailsExtent(ofName.X - Clearance, isWrapped);
        var whole = new Vector2D(Math.Max(ofName.X, ofDetails.X + Clearance), ofName.Y + ofDetails.Y);
        return new CardExtent(whole, ofName);
    }

    /// <summary>In em, under a name that is this many em wide.</summary>
    private Vector2D DetailsExtent(double nameWidth, bool isWrapped)
    {
        if (card.Details is not { } details)
        {
            return default;
        }

        var size = UsualSize;
        details.FitUnder(size, size / card.Format.Size, Math.Max(nameWidth, DetailsWidth) * size, double.MaxValue);
        details.Boxes?.Wrap(isWrapped ? _seatWidth : double.PositiveInfinity);
        return new Vector2D(details.Width / size, details.Height / size);
    }

    /// <summary>The narrowest setting with one more line, or with two more if that is still long.</summary>
    private TextBlock Wrap(TextBlock natural)
    {
        var wrapped = WithOneMoreLine(natural);
        return wrapped.Width > LongLine * card.Format.Size ? WithOneMoreLine(wrapped) : wrapped;
    }

    private TextBlock WithOneMoreLine(TextBlock setting)
    {
        var settings = WrapWidths.Select(share => card.Text!.Layout(share * setting.Width));
        return settings.FirstOrDefault(block => block.LineCount <= setting.LineCount + 1, setting);
    }
}
