namespace Sitdown.Core;

/// <summary>Reads the elements that hold a list of seats.</summary>
internal static class SeatRanges
{
    /// <summary>The seats of the <see cref="ElementKind.SeatOrder"/>, each where it is first named.</summary>
    public static int[] Order(ChartDescription description, SeatRangeReader reader)
    {
        var order = new List<int>();
        foreach (var (element, index) in description.All(ElementKind.SeatOrder))
        {
            foreach (var range in reader.Read(element.Get(SeatKeys.Seats) ?? "", new SourcePosition(index, SeatKeys.Seats)))
            {
                var seats = Enumerable.Range(range.First, range.Last - range.First + 1);
                order.AddRange(range.IsReversed ? seats.Reverse() : seats);
            }
        }

        return [.. order.Distinct()];
    }

    /// <summary>Applies what <see cref="ElementKind.SeatRange"/> elements say, in the order of their declaration.</summary>
    public static void Apply(ChartDescription description, SeatRangeReader reader, SeatState[] states, DiagnosticBag diagnostics)
    {
        foreach (var (element, index) in description.All(ElementKind.SeatRange))
        {
            var blocked = element.Get(SeatKeys.Blocked);

            // Seats that had the same overrides get the same again, and share them.
            Element? before = null;
            var after = SeatState.Merge(before, element);
            foreach (var range in reader.Read(element.Get(SeatKeys.Seats) ?? "", new SourcePosition(index, SeatKeys.Seats)))
            {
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
