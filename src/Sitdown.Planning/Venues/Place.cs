namespace Sitdown.Venues;

/// <summary>A seat among several rooms.</summary>
/// <param name="Room">The index of the chart.</param>
/// <param name="Seat">The index among its seats.</param>
internal readonly record struct Place(int Room, int Seat);
