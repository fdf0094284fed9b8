using Sitdown.Frames;

namespace Sitdown.Layout;

/// <summary>A name or a label that is fitted, and waits to be drawn into its seat's items.</summary>
internal readonly record struct SeatText(TextSlot Slot, List<FrameItem> Items, int Seat)
{
    /// <summary>Gives all texts the size of the smallest one that had to shrink.</summary>
    public static void ShrinkAlike(List<SeatText> texts)
    {
        var size = double.PositiveInfinity;
        foreach (var text in texts)
        {
            if (text.Slot.Scale < 1)
            {
                size = Math.Min(size, text.Slot.Size);
            }
        }

        foreach (var text in texts)
        {
            text.Slot.ShrinkTo(size);
        }
    }
}
