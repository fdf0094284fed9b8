namespace Sitdown.Exams;

/// <summary>A time in which a room cannot be used.</summary>
/// <param name="Room">The room's title.</param>
/// <param name="From">When it closes. Null is before the first paper.</param>
/// <param name="Until">When it opens again. Null is after the last paper.</param>
public sealed record RoomClosure(string Room, DateTime? From = null, DateTime? Until = null);
