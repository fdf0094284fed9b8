namespace Sitdown.Layout;

/// <summary>What is done to many fitted texts at once.</summary>
internal static class TextSlots
{
    /// <summary>The size of the smallest text that had to shrink. It is infinite if none had to.</summary>
    public static double SmallestShrunk(IEnumerable<TextSlot> slots) =>
        slots.Where(slot => slot.Scale < 1).Select(slot => slot.Size).DefaultIfEmpty(double.PositiveInfinity).Min();

    public static void ShrinkAlike(List<TextSlot> slots)
    {
        var size = SmallestShrunk(slots);
        slots.ForEach(slot => slot.ShrinkTo(size));
    }
}
