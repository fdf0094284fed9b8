namespace Sitdown.Rosters;

/// <summary>The rows of a text file, a sheet or a web page's table that are not blank.</summary>
/// <param name="Name">What <see cref="RosterOptions.Sheet"/> calls it, or null for a text file.</param>
/// <param name="Rows">The rows, or null if it was not read because it is hidden or another was asked for.</param>
internal sealed record Sheet(string? Name, List<SheetRow>? Rows);
