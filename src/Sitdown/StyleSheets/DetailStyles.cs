using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The styles of what a seat shows beside its name: its note, its badges and its photo.</summary>
internal sealed class DetailStyles(RoomStyles written, TextFormat chartText)
{
    private static readonly Rgba BadgeFill = Rgba.FromRgb(0xDCE5F0);
    private static readonly TextStyle NoteText = new() { Size = new ChartLength(Length.Em(0.7)) };
    private static readonly TextStyle QuietNoteText = NoteText with { Fill = new ChartColor(Rgba.FromRgb(0x555555)) };

    private static readonly TextStyle BadgeText = new()
    {
        Size = new ChartLength(Length.Em(0.6)),
        Weight = 700,
        Fill = new ChartColor(Rgba.FromRgb(0x1F2F46)),
        Align = NameAlignment.Center,
    };

    public PartStyle Badge { get; } =
        new PartStyle(
            new BlockFormat(chartText.Size) { Fill = BadgeFill, Radius = new Sides(Length.Em(1)) },
            chartText.Apply(BadgeText)
        ).Apply(written.Of(ChartPart.Badge));

    public BlockFormat Photo { get; } = new BlockFormat(chartText.Size).Apply(written.Of(ChartPart.Photo)?.Block);

    /// <summary>A note is grey under a black name. Under any other it keeps the name's colour, which was chosen for that seat.</summary>
    public PartStyle NoteUnder(TextFormat name)
    {
        var text = name.Apply(name.Fill == Rgba.Black ? QuietNoteText : NoteText);
        return new PartStyle(new BlockFormat(chartText.Size), text).Apply(written.Of(ChartPart.Note));
    }
}
