namespace Sitdown;

/// <summary>The unit of the numbers in a measured room.</summary>
public enum RoomUnit
{
    /// <summary>Metres.</summary>
    Meters,

    /// <summary>Feet. Default sizes, such as that of a desk, stay as long as they are in metres.</summary>
    Feet,
}
