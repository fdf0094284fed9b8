using Sitdown.Frames;

namespace Sitdown.Layout;

/// <summary>A label that is fitted, and waits to be drawn into its seat's items.</summary>
internal readonly record struct SeatText(TextSlot Slot, List<FrameItem> Items);
