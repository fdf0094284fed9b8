using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>An entry of a key or a list, shaped at <see cref="SeatEntries.ShapedSize"/>.</summary>
internal sealed record ShapedEntry(int Seat, Paragraph Mark, Paragraph Name, Paragraph? Details, BlockFormat Block, bool HasBoxes);

/// <summary>The text of a key or a list, which is shaped once and can then be set at any size.</summary>
internal sealed class SeatEntries(ChartRequest request, IEnumerable<SeatEntry> entries, Typesetter typesetter)
{
    /// <summary>In points.</summary>
    public const double ShapedSize = 10;

    private static readonly Rgba Quiet = Rgba.FromRgb(0x444444);

    public ChartState Chart { get; } = request.Chart;

    public List<ShapedEntry> All { get; } = Shape(entries, request, typesetter);

    /// <summary>What stands at each name that the chart does not show, in one row; or null.</summary>
    public TickBoxes? Boxes { get; } = TickBoxes.Of(request, typesetter);

    /// <summary>Null if the entries show no photos.</summary>
    public PhotoPainter? Photos { get; init; }

    private static List<ShapedEntry> Shape(IEnumerable<SeatEntry> entries, ChartRequest request, Typesetter typesetter)
    {
        var bold = request.Styles.Chart.Text.Sized(ShapedSize, weight: 700) with { Align = NameAlignment.Start };
        var formats = new Dictionary<TextFormat, TextFormat>(ReferenceEqualityComparer.Instance);
        return [.. entries.Select(ShapeOne)];

        ShapedEntry ShapeOne(SeatEntry entry)
        {
            var seat = request.Chart.Seats[entry.Seat];
            var style = request.StyleOf(entry.Seat);
            var plain = InList(style.TextFor(seat.Name));
            var hasBoxes = entry.Fold == CardFold.Name && !seat.Name.IsBlank && request.TickBoxes.Count > 0;
            var badges = entry.Fold >= CardFold.Badges ? seat.Badges : [];
            var details = string.Join(" · ", badges.Prepend(seat.Note).OfType<string>());
            var name = typesetter.Shape(seat.Name.IsBlank ? "" : seat.Name.Text, plain);
            var quiet = plain.Fill == Rgba.Black ? Quiet : plain.Fill;
            var note = details.Length == 0 ? null : typesetter.Shape(details, plain with { Fill = quiet });
            return new ShapedEntry(entry.Seat, typesetter.Shape(entry.Mark, bold), name, note, style.Block, hasBoxes);
        }

        // A name keeps its font and its language, but not a colour that was chosen for the fill of its seat.
        TextFormat InList(TextFormat atSeat)
        {
            if (!formats.TryGetValue(atSeat, out var plain))
            {
                plain = atSeat.Sized(ShapedSize) with { Align = bold.Align, Fill = bold.Fill, DefaultLeading = 0.5 };
                formats.Add(atSeat, plain);
            }

            return plain;
        }
    }
}
