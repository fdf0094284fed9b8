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

    private double BadgeSize => _badges?.FullSize ?? EasySize;

    /// <summary>Shapes a seat's note and badges, and reports what is wrong with their text. Null if it has neither.</summary>
    public static SeatDetails? Of(
        in SeatState seat,
        string label,
        TextFormat name,
        StyleSheet styles,
        Typesetter typesetter,
        PageFrame page
    )
    {
        var hasBadges = seat.Overrides is not null && seat.Badges.Any();
        if (seat.Note is null && !hasBadges)
        {
            return null;
        }

        var noteStyle = styles.Details.NoteUnder(name);
        var note = seat.Note is { } text ? typesetter.Shape(text, noteStyle.Text) : null;
        var badges = hasBadges ? new BadgeRows(seat.Badges, styles.Details.Badge, typesetter) : null;
        if (note is not null)
        {
            page.Report(note, "the note of seat " + label);
        }

        foreach (var badge in badges?.Texts ?? [])
        {
            page.Report(badge, "a badge of seat " + label);
        }

        return new SeatDetails(noteStyle, note, badges);
    }

    /// <summary>Gives the notes of a chart few sizes, and the badges too.</summary>
    public static void Balance(List<SeatDetails> all)
    {
        var notes = all.Select(details => details._note).OfType<TextSlot>().ToArray();
        var noteScales = SizeLevels.Of(Array.ConvertAll(notes, note => note.Scale), notes.FirstOrDefault()?.FullSize ?? 0);
        for (var index = 0; index < notes.Length; index++)
        {
            notes[index].ShrinkTo(noteScales[index] * notes[index].FullSize);
        }

        var badges = all.Select(details => details._badges).OfType<BadgeRows>().ToArray();
        var badgeScales = SizeLevels.Of(Array.ConvertAll(badges, rows => rows.Scale), badges.FirstOrDefault()?.FullSize ?? 0);
        for (var index = 0; index < badges.Length; index++)
        {
            badges[index].ShrinkTo(badgeScales[index]);
        }
    }

    /// <summary>The height that the name must leave to these in a seat.</summary>
    public double ReserveIn(Box area)
    {
        Fit(area.Width, double.MaxValue, EasySize / _noteStyle.Text.Size, Math.Min(1, EasySize / BadgeSize));
        var legible = Math.Min(Height, MostToStayLegible * area.Height);
        FitAtFullSize(area.Width);
        var most = _noteText is not null && _badges is not null ? MostForBoth : MostForOne;
        return Math.Max(legible, Math.Min(Height, most * area.Height));
    }

    public void FitAtFullSize(double width) => Fit(width, double.MaxValue, noteScale: 1, badgeScale: 1);

    /// <summary>Fits them into what a name leaves. They shrink with the name, so that it stays the main thing.</summary>
    public void FitUnder(TextSlot name, double width, double height) =>
        Fit(width, height, ScaleUnder(name, _noteStyle.Text.Size), ScaleUnder(name, BadgeSize));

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

    private static double ScaleUnder(TextSlot name, double fullSize)
    {
        var legible = Math.Min(EasySize, MostOfName * name.Size) / fullSize;
        return Math.Min(1, Math.Max(name.Scale, legible));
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
