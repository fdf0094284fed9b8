using System.Runtime.CompilerServices;
using Sitdown.Core;
using Sitdown.Frames;

namespace Sitdown.Layout;

/// <summary>Chooses the size of each name in its place, and whether the names turn, and finds the cards that do not fit.</summary>
/// <param name="request">The chart. If that is scaled to its seats, its names always keep a gap to their neighbours.</param>
internal sealed class CardFitter(ChartRequest request)
{
    // Names turn if that makes them this many times as large. Those that are easy to read upright need a greater gain.
    private const double WorthTurning = 1.25;
    private const double WorthTurningLargeNames = 1.6;

    // In points.
    private const double LargeName = 10;

    // A long note may not press its name under this share of the size that most others reach.
    private const double LeastBesideLongNote = 0.8;

    private readonly FitMode _fit = request.Styles.Metrics.Fit;
    private readonly List<SeatCard> _cards = new(request.Tile is null ? request.Chart.Seats.Count : 0);
    private readonly List<ChartDiagnostic> _diagnostics = [];
    private bool _isStacked;

    public IReadOnlyList<SeatCard> Cards => _cards;

    /// <summary>The cards of which something has to go into a key.</summary>
    public List<SeatCard> Misfits { get; } = [];

    /// <summary>Whether a name so far does not fit at its full size.</summary>
    public bool HasShrunk { get; private set; }

    /// <summary>The height that three quarters of the cards do not exceed, or null if all are lone names.</summary>
    public double? UsualHeight { get; private set; }

    private bool Balances => _fit is FitMode.Balanced or FitMode.Grow && (HasShrunk || request.Styles.Scale is not null);

    /// <summary>Adds a card that has taken its place.</summary>
    [MethodImpl(Hot.Path)]
    public void Add(SeatCard card)
    {
        _isStacked |= card.Place.IsStacked || card.Details is not null;

        // Once one name has to shrink, balancing fits them all anew.
        var waits = _fit == FitMode.None || Balances;
        if (card.Place.Tailoring is not null)
        {
            HasShrunk |= card.Name.Scale < 1;
        }
        else if (!waits && (card.HasName || card.IsNumber))
        {
            var before = _cards.Count > 0 && _cards[^1].HasName ? _cards[^1].Name : null;
            card.Name.Fit();
            before?.StandOffFrom(card.Name);
            HasShrunk |= card.Name.Scale < 1 || before?.Scale < 1;
        }

        _cards.Add(card);
    }

    /// <summary>Settles every size, once all cards have their places.</summary>
    public void Finish()
    {
        // Names that have no details, and all fit as they are, need nothing more.
        if (!HasShrunk && !Balances && !_isStacked)
        {
            return;
        }

        if (Balances)
        {
            _cards.ForEach(card => card.FitWithGap());
            TurnIfLarger();
        }

        // Only the names that force a smaller size are at fault, so they are reported before the others follow them.
        var atFault = _cards.Where(card => card.HasName && card.Name.IsBelowMinSize);
        _diagnostics.AddRange(atFault.Select(card => card.Name.BelowMinSize(SeatCard.Describe(request.Chart, card.Seat))));
        var pressed = _isStacked && request.Floor.Name > 0 ? PressedByLongNotes() : [];
        if (Balances || _fit == FitMode.Uniform)
        {
            EvenOut();
        }

        _cards.ForEach(card => card.FitDetails());
        Misfits.AddRange(_cards.Where(card => card.IsTooSmall(request.Floor) || pressed.Contains(card)));
        if (_isStacked && Misfits.Count == 0)
        {
            SeatDetails.Balance([.. _cards.Select(card => card.Details).OfType<SeatDetails>()], request.Floor.Note);
            UsualHeight = _cards.Select(card => card.Height).Order().ElementAt(_cards.Count * 3 / 4);
        }
    }

    /// <summary>Adds to a page what is wrong with the text of the cards.</summary>
    [MethodImpl(Hot.Path)]
    public void Report(PageFrame page)
    {
        foreach (var card in _cards)
        {
            card.Details?.Report(page, request.Chart.Scene.Seats[card.Seat].Label);
            page.Report(card.Text, (request.Chart, card.Seat), static owner => SeatCard.Describe(owner.Chart, owner.Seat));
        }

        page.Diagnostics.AddRange(_diagnostics);
    }

    private HashSet<SeatCard> PressedByLongNotes()
    {
        var others = _cards.Where(card => card is { HasName: true, Details: not { HasLongNote: true } });
        var least = LeastBesideLongNote * SizeLevels.ThatMostReach(others.Select(card => card.Name.Scale));
        return [.. _cards.Where(card => card is { HasName: true, Details.HasLongNote: true } && IsPressed(card))];

        bool IsPressed(SeatCard card) => card.Name.Scale < least && card.Name.Size < LargeName;
    }

    private void TurnIfLarger()
    {
        var turning = _cards
            .Where(card => card.Place.MayTurn && card.Details?.Boxes is null)
            .Select(card => (Card: card, Upright: card.Place, card.Name))
            .ToList();
        if (2 * turning.Count <= _cards.Count)
        {
            return;
        }

        var upright = Judge();
        turning.ForEach(one => one.Card.Take(one.Upright.Turned()).FitWithGap());
        var turned = Judge();
        var gain = upright.Size < LargeName ? WorthTurning : WorthTurningLargeNames;
        var savesManyNames = upright.TooSmall - turned.TooSmall > _cards.Count / 8;
        if (turned.Size < gain * upright.Size && !savesManyNames)
        {
            turning.ForEach(one => one.Card.Take(one.Upright, one.Name.Slack, one.Name.Gap).FitWithGap());
        }

        (double Size, int TooSmall) Judge() =>
            (
                SizeLevels.ThatMostReach(_cards.Where(card => card.HasName).Select(card => card.Name.Size)),
                _cards.Count(card => card.IsNameTooSmall)
            );
    }

    /// <summary>Shrinks names further, so that they match. One that is too small will go into the key, and has no say.</summary>
    private void EvenOut()
    {
        var named = _cards.FindAll(card => card is { HasName: true, IsNameTooSmall: false });
        if (_fit == FitMode.Uniform)
        {
            var smallest = TextSlot.SmallestShrunk(named.Select(card => card.Name));
            _cards.ForEach(card => card.ShrinkTo(smallest));
        }
        else if (named.Count > 0)
        {
            var levelOf = SizeLevels.Of(named.Select(card => card.Name.Scale), named[0].Format.Size);
            var common = named.Max(card => levelOf(card.Name.Scale));
            named.ForEach(card => Match(card, levelOf(card.Name.Scale)));

            // A number, and the details of a seat with no name, still follow the names of the others.
            _cards.FindAll(card => !card.HasName).ForEach(card => Match(card, common));
        }

        static void Match(SeatCard card, double scale) => card.ShrinkTo(Math.Max(scale * card.Format.Size, card.Format.MinSize ?? 0));
    }
}
