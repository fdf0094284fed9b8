using Sitdown.Charts;
using Sitdown.Core;
using Sitdown.Diagnostics;

namespace Sitdown;

// What printouts put on a seat.
public sealed partial class SeatingChart
{
    /// <summary>The change that gives a seat what these options say.</summary>
    internal static SeatEdit ChangeTo(int seat, SeatOptions details) =>
        new(seat) { Overrides = details.Values.AddTo(new Element(ElementKind.Seat)).Checked() };
}
