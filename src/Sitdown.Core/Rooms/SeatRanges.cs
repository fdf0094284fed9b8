namespace Sitdown.Core;

/// <summary>Applies what <see cref="ElementKind.SeatRange"/> elements say, in the order of their declaration.</summary>
internal static class SeatRanges
{
    // Ranges may overlap, so without a limit a short text could ask for endless work.
    private const int MostSeatsInAllRanges = 4 * Limits.Seats;

    public static void Apply(ChartDescription description, SeatRangeReader reader, SeatState[] states, DiagnosticBag diagnostics)
    {
        var covered = 0;
        foreach (var (element, index) in description.All(ElementKind.SeatRange))
        {
            var blocked = element.Get(SeatKeys.Blocked);

            // Seats that had the same overrides get the same again, and share them.
            Element? before = null;
            var after = SeatState.Merge(before, element);
            foreach (var range in reader.Read(element.Get(SeatKeys.Seats) ?? "", new SourcePosition(index, SeatKeys.Seats)))
            {
                covered += range.Last - range.First + 1;
                if (covered > MostSeatsInAllRanges)
                {
                    var limit = MessageText.Count(MostSeatsInAllRanges, "seat");
                    var message = $"the ranges name more than {limit} in all, which is the limit; merge them";
                    diagnostics.Error(DiagnosticId.TooLarge, range.Position, message);
                    return;
                }

                for (var seat = range.First; seat <= range.Last; seat++)
                {
                    var state = states[seat];
                    if (!ReferenceEquals(state.Overrides, before))
                    {
                        before = state.Overrides;
                        after = SeatState.Merge(before, element);
                    }

                    if (blocked == true && !state.Name.IsBlank)
                    {
                        diagnostics.Error(
                            DiagnosticId.BlockedSeatNamed,
                            range.Position,
                            Wording.BlockedSeatNamed(reader.LabelOf(seat), state.Name)
                        );
                    }

                    states[seat] = state with { IsBlocked = blocked ?? state.IsBlocked, Overrides = after };
                }
            }
        }
    }
}
