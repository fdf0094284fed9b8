namespace Sitdown.Layout;

/// <summary>What is done to many fitted texts at once.</summary>
internal static class TextSlots
{
    /// <summary>Gives all texts the size of the smallest one that had to shrink.</summary>
    public static void ShrinkAlike(List<TextSlot> slots)
    {
        var size = double.PositiveInfinity;
        foreach (var slot in slots)
        {
            if (slot.Scale < 1)
            {
                size = Math.Min(size, slot.Size);
            }
        }

        slots.ForEach(slot => slot.ShrinkTo(size));
    }
}
