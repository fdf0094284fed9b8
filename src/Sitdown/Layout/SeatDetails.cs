using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>The note and the badges of one seat, which stand under its name in that order.</summary>
internal sealed class SeatDetails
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

    // In its own em: a note that is longer than this is a sentence, and not a word or two.
    private const double LongNote = 14;

    private readonly PartStyle _noteStyle;
    private readonly Paragraph? _noteText;
    private readonly BadgeRows? _badges;
    private TextSlot? _note;

    private SeatDetails(PartStyle noteStyle, Paragraph? noteText, BadgeRows? badges)
    {
        _noteStyle = noteStyle;
        _noteText = noteText;
        _badges = badges;
    }

    public double Height => (_note?.StackedHeight ?? 0) + (_badges?.Height ?? 0);

    public double Width => Math.Max(_note?.Block.Width ?? 0, _badges?.Width ?? 0);

    public bool HasNote => _noteText is not null;

    public bool HasLongNote => _noteText?.Layout().Width > LongNote * _noteStyle.Text.Size;

    public bool HasBadges => _badges is not null;

    private double BadgeSize => _badges?.FullSize ?? EasySize;

    /// <summary>Shapes a seat's note and badges, with its number in place of those that stand in the key. Null if it has neither.</summary>
    public static SeatDetails? Of(in SeatState seat, SeatEntry? keyed, TextFormat name, StyleSheet styles, Typesetter typesetter)
    {
        var text = keyed?.Mark ?? seat.Note;
        var hasBadges = seat.HasDetails && keyed?.Fold != CardFold.Badges && seat.Badges.Any();
        if (text is null && !hasBadges)
        {
            return null;
        }

        var noteStyle = styles.Details.NoteUnder(name);
        var note = text is null ? null : typesetter.Shape(text, noteStyle.Text);
        return new SeatDetails(noteStyle, note, hasBadges ? new BadgeRows(seat.Badges, styles.Details.Badge, typesetter) : null);
    }

    /// <summary>Gives the notes of a chart few sizes, and the badges too, but none under a floor.</summary>
    public static void Balance(List<SeatDetails> all, double floor)
    {
        var notes = all.Select(details => details._note).OfType<TextSlot>().ToArray();
        var noteScales = SizeLevels.Of(Array.ConvertAll(notes, note => note.Scale), notes.FirstOrDefault()?.FullSize ?? 0);
        for (var index = 0; index < notes.Length; index++)
        {
            notes[index].ShrinkTo(Math.Max(floor, noteScales[index] * notes[index].FullSize));
        }

        var badges = all.Select(details => details._badges).OfType<BadgeRows>().ToArray();
        var badgeScales = SizeLevels.Of(Array.ConvertAll(badges, rows => rows.Scale), badges.FirstOrDefault()?.FullSize ?? 0);
        for (var index = 0; index < badges.Length; index++)
        {
            badges[index].ShrinkTo(Math.Max(floor / badges[index].FullSize, badgeScales[index]));
        }
    }

    /// <summary>The height that the name must leave to these in a seat.</summary>
    public double ReserveIn(Box area)
    {
        Fit(area.Width, double.MaxValue, EasySize / _noteStyle.Text.Size, Math.Min(1, EasySize / BadgeSize));
        var legible = Math.Min(Height, MostToStayLegible * area.Height);
        Fit(area.Width, double.MaxValue, noteScale: 1, badgeScale: 1);
        var most = _noteText is not null && _badges is not null ? MostForBoth : MostForOne;
        return Math.Max(legible, Math.Min(Height, most * area.Height));
    }

    /// <summary>Fits them into what a name leaves. They shrink with the name, so that it stays the main thing.</summary>
    public void FitUnder(double nameSize, double nameScale, double width, double height)
    {
        var legible = Math.Min(EasySize, Math.Max(MostOfName * nameSize, Math.Min(nameSize, LegibleText.LeastSize)));
        Fit(width, height, ScaleOf(_noteStyle.Text.Size), ScaleOf(BadgeSize));

        double ScaleOf(double fullSize) => Math.Min(1, Math.Max(nameScale, legible / fullSize));
    }

    /// <summary>Whether fitting has taken the note or the badges under a size.</summary>
    public bool IsUnder(double floor) =>
        (_note is { Scale: < 1 } && _note.Size < floor) || (_badges is { Scale: < 1 } && _badges.Scale * BadgeSize < floor);

    /// <summary>Adds to a page what is wrong with their text.</summary>
    public void Report(PageFrame page, string label)
    {
        if (_noteText is not null)
        {
            page.Report(_noteText, "the note of seat " + label);
        }

        foreach (var badge in _badges?.Texts ?? [])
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
            _note.Draw(_noteStyle.Block.Open(items, _note.Box));
            area = area.Below(_note.Box.Height);
        }

        _badges?.Draw(items, area.CenterX, area.Y);
    }

    private void Fit(double width, double height, double noteScale, double badgeScale)
    {
        _badges?.Fit(width, _noteText is null ? height : BadgesBesideNote * height, badgeScale);
        if (_noteText is not null)
        {
            var box = new Box(0, 0, width, height - (_badges?.Height ?? 0));
            _note = new TextSlot(_noteText, _noteStyle.Text, box).FitAtMost(noteScale * _noteStyle.Text.Size);
        }
    }
}
