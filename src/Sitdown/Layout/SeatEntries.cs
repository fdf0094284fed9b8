using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>An entry of a key or a list, shaped at <see cref="SeatEntries.ShapedSize"/>.</summary>
internal sealed record ShapedEntry(int Seat, Paragraph Mark, Paragraph Name, Paragraph? Details, BlockFormat Block);

/// <summary>The text of a key or a list, which is shaped once and can then be set at any size.</summary>
internal sealed class SeatEntries
{
    /// <summary>In points.</summary>
    public const double ShapedSize = 10;

    private static readonly Rgba Quiet = Rgba.FromRgb(0x444444);

    private readonly TextStyle _plain;
    private readonly Dictionary<TextFormat, (TextFormat Name, TextFormat Details)> _formats = new(ReferenceEqualityComparer.Instance);

    public SeatEntries(ChartRequest request, IEnumerable<SeatEntry> entries, Typesetter typesetter)
    {
        Chart = request.Chart;
        var text = request.Styles.Chart.Text;
        _plain = new TextStyle
        {
            Size = ChartLength.FromPoints(ShapedSize),
            Align = NameAlignment.Start,
            Fill = new ChartColor(text.Fill),
        };
        var bold = text.Apply(_plain with { Weight = 700 });
        All = [.. entries.Select(Shape)];

        ShapedEntry Shape(SeatEntry entry)
        {
            var seat = Chart.Seats[entry.Seat];
            var style = request.Styles.OfSeat(Chart.Scene.Seats[entry.Seat].Table, seat.Overrides, Chart.StyleOf(entry.Seat));
            var formats = FormatsUnder(style.TextFor(seat.Name));
            var badges = entry.Fold >= CardFold.Badges ? seat.Badges : [];
            var details = string.Join(" · ", badges.Prepend(seat.Note).OfType<string>());
            var name = typesetter.Shape(seat.Name.IsBlank ? "" : seat.Name.Text, formats.Name);
            var note = details.Length == 0 ? null : typesetter.Shape(details, formats.Details);
            return new ShapedEntry(entry.Seat, typesetter.Shape(entry.Mark, bold), name, note, style.Block);
        }
    }

    public ChartState Chart { get; }

    public List<ShapedEntry> All { get; }

    /// <summary>Null if the entries show no photos.</summary>
    public PhotoPainter? Photos { get; init; }

    /// <summary>A name keeps its font and its language, but not a colour that was chosen for the fill of its seat.</summary>
    private (TextFormat Name, TextFormat Details) FormatsUnder(TextFormat ofSeat)
    {
        if (!_formats.TryGetValue(ofSeat, out var formats))
        {
            var name = ofSeat.Apply(_plain) with { DefaultLeading = 0.5 };
            formats = (name, name.Fill == Rgba.Black ? name.Apply(new TextStyle { Fill = new ChartColor(Quiet) }) : name);
            _formats.Add(ofSeat, formats);
        }

        return formats;
    }
}
