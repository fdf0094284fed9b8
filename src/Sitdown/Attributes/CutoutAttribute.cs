namespace Sitdown;

/// <summary>Takes a rectangle out of a measured room, so that the walls run round it.</summary>
/// <param name="corner">The two walls of a corner, or the one wall from which it juts into the room.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class CutoutAttribute(RoomSide corner) : Attribute
{
    /// <summary>The two walls of a corner, or the one wall from which it juts into the room.</summary>
    public RoomSide Corner { get; } = corner;

    /// <summary>Its size from left to right.</summary>
    public double Width { get; set; }

    /// <summary>Its size from front to back.</summary>
    public double Depth { get; set; }

    /// <summary>At one wall: where it starts, from the left or the front. If you omit it, it is in the middle.</summary>
    public double From { get; set; }
}
