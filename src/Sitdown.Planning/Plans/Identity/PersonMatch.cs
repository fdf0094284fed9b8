namespace Sitdown.Plans.Identity;

/// <summary>Who of an earlier roster is who today.</summary>
/// <param name="Now">For each earlier person, their index today, or -1.</param>
/// <param name="Lookalikes">
/// For someone who seems to have left, the newcomer without an id whose name is much like theirs. The two may be one person or not, so
/// only what does no harm passes from one to the other: a free seat, or a reason to have other partners.
/// </param>
internal sealed record PersonMatch(int[] Now, Dictionary<int, int> Lookalikes)
{
    public bool SharesAnyone => Array.Exists(Now, person => person >= 0);

    public int NowOrLookalike(int before) => Lookalikes.GetValueOrDefault(before, Now[before]);
}
