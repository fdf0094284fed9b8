using System.Runtime.CompilerServices;
using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.StyleSheets;
using Sitdown.Text;

namespace Sitdown.Layout;

/// <summary>A seat whose name is shaped, before its table is divided.</summary>
internal readonly record struct SeatDraft(int Index, PartStyle Style, Paragraph? Name);

/// <summary>
/// Lays out and draws what a seat holds. Its name waits for <see cref="Finish"/>, since one long name can set the size of all.
/// </summary>
internal sealed class SeatPainter(ChartState chart, StyleSheet styles, Typesetter typesetter, PageFrame page)
{
    private static readonly Rgba BlockedFill = Rgba.FromRgb(0xEEEEEE);
    private static readonly Rgba BlockedCross = Rgba.FromRgb(0x888888);

    private readonly CardFitter _cards = new(styles.Metrics.Fit, styles.Scale is not null);
    private readonly PhotoPainter? _photos = PhotoPainter.Of(chart, styles);
    private readonly LabelPainter? _labels = styles.Label is { } label
        ? new LabelPainter(chart, label, styles.Scale is not null, typesetter, page)
        : null;

    private readonly List<SeatItem> _named = [];
    private bool _hasDetails;

    /// <summary>Whether a text so far does not fit at its full size.</summary>
    public bool HasShrunk => _cards.HasShrunk || _labels?.HasShrunk == true;

    public bool HasPhotos => _photos is not null;

    /// <param name="table">The index of its table among the furniture.</param>
    /// <param name="index">Its index among the seats.</param>
    [MethodImpl(Hot.Path)]
    public SeatDraft Draft(int table, int index)
    {
        typesetter.Cancellation.ThrowIfCancellationRequested();
        var seat = chart.Seats[index];
        var style = styles.OfSeat(table, seat.Overrides, chart.StyleOf(index));
        var name = seat.Name.IsBlank ? null : typesetter.Shape(seat.Name.Text, style.TextFor(seat.Name));
        return new SeatDraft(index, style, name);
    }

    /// <param name="items">What is drawn into.</param>
    /// <param name="draft">The seat.</param>
    /// <param name="share">Its share of its table.</param>
    /// <param name="slack">How far the ink of its name may reach past that.</param>
    /// <param name="hasNeighbors">Whether another name may stand right beside it.</param>
    [MethodImpl(Hot.Path)]
    public void Paint(List<FrameItem> items, SeatDraft draft, Box share, (double Across, double Down) slack, bool hasNeighbors)
    {
        var seat = chart.Seats[draft.Index];
        var label = LabelOf(draft.Index);
        var block = draft.Style.BlockIn(chart.View);
        var box = block.CenteredIn(share);
        var inner = box.Inside(block.InsetsOf(box));
        if (inner.ShortSide() <= 0)
        {
            throw LayoutErrors.NoRoom($"the Inset of seat {label} or of its table leaves no room in it; make it smaller", chart.Title);
        }

        var own = new List<FrameItem>(1);
        var item = new SeatItem(label, draft.Name is null ? null : seat.Name.Text, seat.IsBlocked, share, own)
        {
            TableTitle = chart.TableTitleOf(draft.Index),
        };
        items.Add(item);
        var paint = seat.IsBlocked && !block.Fill.IsVisible ? block with { Fill = BlockedFill } : block;
        var content = paint.Open(own, box);
        if (seat.IsBlocked)
        {
            content.Add(Cross(inner, BlockedCross));
        }

        if (_labels is not null)
        {
            inner = _labels.Add(content, draft.Index, inner);
            slack.Down = 0;
        }

        if (block.IsPainted || block.Clip)
        {
            // The seat's own edge shows, so the name keeps off it.
            inner = inner.Inside(block.Inset is null ? Math.Min(0.15 * styles.Metrics.LineEm, 0.1 * inner.ShortSide()) : 0);
            slack = default;
        }

        if (draft.Name is not null || seat.HasDetails)
        {
            AddCard(content, draft, inner, slack, hasNeighbors);
        }

        if (draft.Name is not null)
        {
            _named.Add(item);
        }
    }

    /// <summary>Draws the labels and the names, once all seats are known.</summary>
    public void Finish()
    {
        _labels?.Finish();
        _cards.FitEach();

        // Only the names that force a smaller size are at fault, so they are reported before the others follow them.
        Func<int, string> subject = seat => Describe(chart, seat);
        foreach (var card in _cards.Cards)
        {
            card.Name.Report(page, card.Seat, subject);
        }

        _cards.EvenOut();
        var usualHeight = _hasDetails ? FitDetails() : 0;
        var named = 0;
        foreach (var card in _cards.Cards)
        {
            if (card.HasName)
            {
                _named[named++].NameSize = card.Name.Size;
            }

            if (_hasDetails)
            {
                card.DrawAligned(usualHeight);
            }
            else
            {
                card.DrawCentered();
            }
        }
    }

    /// <summary>What marks a blocked seat.</summary>
    public static PathItem Cross(Box box, Rgba color)
    {
        var side = 0.8 * box.ShortSide();
        var cross = box.Centered(Math.Min(0.8 * box.Width, 2 * side), Math.Min(0.8 * box.Height, 2 * side));
        PathStep[] steps =
        [
            PathStep.MoveTo(cross.X, cross.Y),
            PathStep.LineTo(cross.Right, cross.Bottom),
            PathStep.MoveTo(cross.Right, cross.Y),
            PathStep.LineTo(cross.X, cross.Bottom),
        ];
        return new PathItem(steps, default, new Pen(Math.Min(1.5, side / 14), color));
    }

    [MethodImpl(Hot.Path)]
    private void AddCard(List<FrameItem> items, SeatDraft draft, Box area, (double Across, double Down) slack, bool hasNeighbors)
    {
        var seat = chart.Seats[draft.Index];
        var format = draft.Style.TextFor(seat.Name);
        var gap = hasNeighbors ? Math.Min(0.6 * format.Size, 0.12 * area.Width) : 0;
        var details = SeatDetails.Of(seat, LabelOf(draft.Index), format, styles, typesetter, page);
        var hasPhoto = _photos is not null && _photos.HasPlaceIn(draft.Index);
        var isUnderPhoto = hasPhoto && !PhotoPainter.IsBeside(area);
        var isStacked = hasPhoto || details is not null;
        if (isStacked)
        {
            // All that the seat shows keeps off its neighbours, and off each other.
            area = area.Centered(area.Width - gap, area.Height);
            area = hasPhoto ? _photos!.PaintIn(items, draft.Index, area) : area;
            gap = 0;
            slack = default;
            _hasDetails = true;
        }

        var text = draft.Name ?? typesetter.Shape("", format);
        var name = new TextSlot(text, format, SeatCard.NameBoxIn(area, details))
        {
            Slack = slack,
            Gap = gap,
            IsStacked = isStacked,
        };
        _cards.Add(new SeatCard(draft.Index, items, area, name, details) { HasName = draft.Name is not null, IsUnderPhoto = isUnderPhoto });
    }

    /// <summary>Returns the height of text that three quarters of the seats do not exceed.</summary>
    private double FitDetails()
    {
        foreach (var card in _cards.Cards)
        {
            card.FitDetails();
        }

        SeatDetails.Balance([.. _cards.Cards.Select(card => card.Details).OfType<SeatDetails>()]);
        var heights = _cards.Cards.Select(card => card.Height).Order().ToList();
        return heights[heights.Count * 3 / 4];
    }

    private string LabelOf(int seat) => chart.Scene.Seats[seat].Label;

    /// <summary>Names a seat's name in a message.</summary>
    public static string Describe(ChartState chart, int seat)
    {
        var ofChart = chart.Title.IsBlank ? "" : " of " + MessageText.Quote(chart.Title.Text);
        return $"{MessageText.Quote(chart.Seats[seat].Name.Text)} in seat {chart.Scene.Seats[seat].Label}{ofChart}";
    }
}
