using Sitdown.Core;
using Sitdown.Text;

namespace Sitdown.StyleSheets;

/// <summary>The styles of what a seat shows beside its name: its note, its badges and its photo.</summary>
internal sealed class DetailStyles(RoomStyles written, TextFormat chartText)
{
    private static readonly Rgba BadgeFill = Rgba.FromRgb(0xDCE5F0);
    private static readonly Rgba BadgeInk = Rgba.FromRgb(0x1F2F46);
    private static readonly Rgba QuietNote = Rgba.FromRgb(0x555555);

    public PartStyle Badge { get; } =
        new PartStyle(
            new BlockFormat(chartText.Size) { Fill = BadgeFill, Radius = new Sides(Length.Em(1)) },
            chartText.Sized(ShareOf(chartText, 0.6), weight: 700) with
            {
                Fill = BadgeInk,
                Align = NameAlignment.Center,
            }
        ).Apply(written.Of(ChartPart.Badge));

    public BlockFormat Photo { get; } = new BlockFormat(chartText.Size).Apply(written.Of(ChartPart.Photo)?.Block);

    /// <summary>A note is grey under a black name. Under any other it keeps the name's colour, which was chosen for that seat.</summary>
    public PartStyle NoteUnder(TextFormat name)
    {
        var text = name.Sized(ShareOf(name, 0.7)) with { Fill = name.Fill == Rgba.Black ? QuietNote : name.Fill };
        return new PartStyle(new BlockFormat(chartText.Size), text).Apply(written.Of(ChartPart.Note));
    }

    /// <summary>A share of the size of a name, but no less than can be read, unless the name is that small itself.</summary>
    private static double ShareOf(TextFormat name, double share) => Math.Max(share * name.Size, Math.Min(name.Size, LegibleText.LeastSize));
}
