using System.Runtime.CompilerServices;
using Sitdown.Core;

namespace Sitdown.Layout;

/// <summary>Chooses the size of each name on a grid, and whether the names turn.</summary>
/// <param name="fit">The chart's fit.</param>
/// <param name="isScaled">Whether the chart is scaled to its seats. Its names then always keep a gap to their neighbours.</param>
internal sealed class CardFitter(FitMode fit, bool isScaled)
{
    // Names turn if that makes them this many times as large. Those that are easy to read upright need a greater gain.
    private const double WorthTurning = 1.25;
    private const double WorthTurningLargeNames = 1.6;

    // In points.
    private const double LargeName = 10;

    private List<SeatCard> _cards = [];

    public IReadOnlyList<SeatCard> Cards => _cards;

    /// <summary>Whether a name so far does not fit at its full size.</summary>
    public bool HasShrunk { get; private set; }

    private bool IsBalanced => fit is FitMode.Balanced or FitMode.Grow;

    private bool Balances => IsBalanced && (HasShrunk || isScaled);

    [MethodImpl(Hot.Path)]
    public void Add(SeatCard card)
    {
        // Once one name has to shrink, balancing fits them all anew.
        var waits = fit == FitMode.None || Balances;
        if (!waits && card.HasName)
        {
            var before = _cards.Count > 0 && _cards[^1].HasName ? _cards[^1].Name : null;
            card.Name.Fit();
            before?.StandOffFrom(card.Name);
            HasShrunk |= card.Name.Scale < 1 || before?.Scale < 1;
        }

        _cards.Add(card);
    }

    /// <summary>Gives each name the largest size that its own seat allows.</summary>
    public void FitEach()
    {
        if (!Balances)
        {
            return;
        }

        _cards.ForEach(card => card.Name.FitWithGap());
        if (2 * _cards.Count(card => card.MayTurn) <= _cards.Count)
        {
            return;
        }

        var turned = _cards.ConvertAll(card => card.MayTurn ? FitTurned(card) : card);
        var upright = SizeThatMostReach(_cards);
        var gain = upright < LargeName ? WorthTurning : WorthTurningLargeNames;
        if (SizeThatMostReach(turned) >= gain * upright)
        {
            _cards = turned;
        }
    }

    /// <summary>Shrinks names further, so that they match.</summary>
    public void EvenOut()
    {
        if (fit == FitMode.Uniform)
        {
            TextSlots.ShrinkAlike(NamesOf(_cards));
        }
        else if (Balances && _cards.Exists(card => card.HasName))
        {
            Balance(NamesOf(_cards));
        }
    }

    private void Balance(List<TextSlot> names)
    {
        var scales = SizeLevels.Of([.. names.Select(name => name.Scale)], names[0].FullSize);
        for (var index = 0; index < scales.Length; index++)
        {
            names[index].Match(scales[index]);
        }

        // The details of a seat with no name still follow the names of the others.
        var common = scales.Max();
        foreach (var card in _cards.Where(card => !card.HasName))
        {
            card.Name.Match(common);
        }
    }

    private static SeatCard FitTurned(SeatCard card)
    {
        var turned = card.Turned();
        turned.Name.FitWithGap();
        return turned;
    }

    private static List<TextSlot> NamesOf(List<SeatCard> cards) => [.. cards.Where(card => card.HasName).Select(card => card.Name)];

    private static double SizeThatMostReach(List<SeatCard> cards) => SizeLevels.ThatMostReach(NamesOf(cards).Select(name => name.Size));
}
