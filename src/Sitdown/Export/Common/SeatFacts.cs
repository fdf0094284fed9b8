namespace Sitdown.Export;

/// <summary>What an SVG tells a script about a seat, beyond what it draws.</summary>
/// <param name="Table">A word that all seats of its table share, or null.</param>
/// <param name="Tags">Those of its tags that anyone who gets the file may read.</param>
internal sealed record SeatFacts(string? Table, IReadOnlyList<string> Tags);
