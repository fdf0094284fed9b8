using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The note, the badges and the boxes to tick of one seat, which stand under its name in that order.</summary>
internal sealed class SeatDetails(PartStyle noteStyle, Paragraph? noteText, BadgeRows? badges, TickBoxes? boxes)
{
    // Beside a small name, details shrink no further than to this size in points, or to this share of the name.
    private const double EasySize = 6.5;
    private const double MostOfName = 0.88;

    // The share of a seat's height that a note or badges may take from the name, and that both may.
    private const double MostForOne = 0.32;
    private const double MostForBoth = 0.46;

    // The share that they may take rather than be hard to read.
    private const double MostToStayLegible = 0.6;

    // What badges may take of the height that they share with a note.
    private const double BadgesBesideNote = 0.62;

    // The share of a seat's height that boxes take to be easy to tick, and that they may take to have their least size.
    private const double UsualForBoxes = 0.3;
    private const double MostForBoxes = 0.8;

    // In its own em: a note that is longer than this is a sentence, and not a word or two.
    private const double LongNote = 14;

    private TextSlot? _note;

    public double Height => TextHeight + (boxes?.Height ?? 0);

    public double Width => Math.Max(Math.Max(_note?.Block.Width ?? 0, badges?.Width ?? 0), boxes?.Width ?? 0);

    public TickBoxes? Boxes => boxes;

    public bool HasNote => noteText is not null;

    public bool HasLongNote => noteText?.Layout().Width > LongNote * noteStyle.Text.Size;

    public bool HasBadges => badges is not null;

    private BadgeRows? Badges => badges;

    private double TextHeight => (_note?.StackedHeight ?? 0) + (badges?.Height ?? 0);

    private double BadgeSize => badges?.FullSize ?? EasySize;

    /// <summary>Shapes a seat's note and badges, with its number in place of those that stand in the key. Null if it has nothing.</summary>
    public static SeatDetails? Of(
        in SeatState seat,
        SeatEntry? keyed,
        TextFormat name,
        StyleSheet styles,
        TickBoxes? boxes,
        Typesetter typesetter
    )
    {
        var text = keyed?.Mark ?? seat.Note;
        var hasBadges = keyed?.Fold != CardFold.Badges && seat.Badges.Any();
        if (text is null && !hasBadges && boxes is null)
        {
            return null;
        }

        var noteStyle = styles.Details.NoteUnder(name);
        var note = text is null ? null : typesetter.Shape(text, noteStyle.Text);
        return new SeatDetails(noteStyle, note, hasBadges ? new BadgeRows(seat.Badges, styles.Details.Badge, typesetter) : null, boxes);
    }

    /// <summary>Gives the notes of a chart few sizes, and the badges too, but none under a floor. The boxes get one size.</summary>
    public static void Balance(List<SeatDetails> all, double floor)
    {
        var notes = all.Select(details => details._note).OfType<TextSlot>().ToList();
        var noteLevel = SizeLevels.Of(notes.Select(note => note.Scale), notes.FirstOrDefault()?.FullSize ?? 0);
        notes.ForEach(note => note.ShrinkTo(Math.Max(floor, noteLevel(note.Scale) * note.FullSize)));

        var pills = all.Select(details => details.Badges).OfType<BadgeRows>().ToList();
        var pillLevel = SizeLevels.Of(pills.Select(rows => rows.Scale), pills.FirstOrDefault()?.FullSize ?? 0);
        pills.ForEach(rows => rows.ShrinkTo(Math.Max(floor / rows.FullSize, pillLevel(rows.Scale))));

        var ticked = all.Select(details => details.Boxes).OfType<TickBoxes>().ToList();
        var smallest = ticked.Min(one => (double?)one.Scale) ?? 1;
        ticked.ForEach(one => one.Scale = smallest);
    }

    /// <summary>The height that the name must leave to these in a seat.</summary>
    public double ReserveIn(Box area)
    {
        var forBoxes = 0.0;
        if (boxes is not null)
        {
            boxes.Wrap(area.Width);
            boxes.Fit(area.Width, Math.Min(Math.Max(boxes.HeightAtLeastSize, UsualForBoxes * area.Height), MostForBoxes * area.Height));
            forBoxes = boxes.Height;
        }

        var height = area.Height - forBoxes;
        Fit(area.Width, double.MaxValue, EasySize / noteStyle.Text.Size, Math.Min(1, EasySize / BadgeSize));
        var legible = Math.Min(TextHeight, MostToStayLegible * height);
        Fit(area.Width, double.MaxValue, noteScale: 1, badgeScale: 1);
        var most = noteText is not null && badges is not null ? MostForBoth : MostForOne;
        return forBoxes + Math.Max(legible, Math.Min(TextHeight, most * height));
    }

    /// <summary>Fits them into what a name leaves. They shrink with the name, so that it stays the main thing.</summary>
    public void FitUnder(double nameSize, double nameScale, double width, double height)
    {
        var legible = Math.Min(EasySize, Math.Max(MostOfName * nameSize, Math.Min(nameSize, LegibleText.LeastSize)));
        var forBoxes = Math.Min(boxes?.HeightAtLeastSize ?? 0, MostForBoxes * height);
        Fit(width, height - forBoxes, ScaleOf(noteStyle.Text.Size), ScaleOf(BadgeSize));
        boxes?.Fit(width, height - TextHeight);

        double ScaleOf(double fullSize) => Math.Min(1, Math.Max(nameScale, legible / fullSize));
    }

    /// <summary>Whether fitting has taken the note or the badges under a size, or the boxes under their least.</summary>
    public bool IsUnder(double floor) =>
        (floor > 0 && boxes?.Scale < 1 - 1e-6)
        || (_note is { Scale: < 1 } && _note.Size < floor)
        || (badges is { Scale: < 1 } && badges.Scale * BadgeSize < floor);

    /// <summary>Adds to a page what is wrong with their text.</summary>
    public void Report(PageFrame page, string label)
    {
        page.Report(noteText, label, static label => "the note of seat " + label);

        foreach (var badge in badges?.Texts ?? [])
        {
            page.Report(badge, "a badge of seat " + label);
        }
    }

    /// <summary>Draws them downwards from the top of a box.</summary>
    public void Draw(List<FrameItem> items, Box area)
    {
        if (_note is not null)
        {
            _note.Box = area with { Height = _note.StackedHeight };
            _note.Draw(noteStyle.Block.Open(items, _note.Box));
            area = area.Below(_note.Box.Height);
        }

        badges?.Draw(items, area.CenterX, area.Y);
        boxes?.Draw(items, area.CenterX - (boxes.Width / 2), area.Y + (badges?.Height ?? 0));
    }

    private void Fit(double width, double height, double noteScale, double badgeScale)
    {
        badges?.Fit(width, noteText is null ? height : BadgesBesideNote * height, badgeScale);
        if (noteText is not null)
        {
            var box = new Box(0, 0, width, height - (badges?.Height ?? 0));
            _note = new TextSlot(noteText, noteStyle.Text, box).FitAtMost(noteScale * noteStyle.Text.Size);
        }
    }
}
