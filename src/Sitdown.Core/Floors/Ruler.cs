namespace Sitdown.Core;

/// <summary>Rounds lengths in metres to what a person would write: a multiple of 5 cm, or of a quarter of a foot.</summary>
internal readonly struct Ruler(RoomSpace space)
{
    // A length that lacks less than this share of a tick only lacks it by the noise of sums.
    private const double Noise = 1e-6;

    public double Tick { get; } = space.MetersPerUnit == 1 ? 0.05 : 0.25 * space.MetersPerUnit;

    public double Up(double meters) => Math.Ceiling((meters / Tick) - Noise) * Tick;

    public double Down(double meters) => Math.Floor((meters / Tick) + Noise) * Tick;

    public double Nearest(double meters) => Down(meters + (Tick / 2));

    /// <summary>In the room's unit.</summary>
    public double Written(double meters) => Math.Round(meters / space.MetersPerUnit, 3);
}
