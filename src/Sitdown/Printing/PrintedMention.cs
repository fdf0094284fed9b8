using Sitdown.Frames;

namespace Sitdown.Printing;

/// <inheritdoc cref="Mention"/>
internal sealed record PrintedMention(string Name, string? Room, string Seat, string? OtherWords) : Mention(Name, Room, Seat, OtherWords);
