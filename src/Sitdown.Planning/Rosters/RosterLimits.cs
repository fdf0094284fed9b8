using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>The sizes that docs/limits.md states.</summary>
internal static class RosterLimits
{
    public const int People = 250_000;
    public const int Rows = 2 * People;
    public const int Columns = 2_000;
    public const int Tables = 2_000;
    public const int Cells = 20_000_000;
    public const int RowLength = 1_000_000;
    public const int WorkbookCharacters = 100_000_000;
    public const int StyleComparisons = 200_000_000;
    public const int NameLength = 300;
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 64 * Megabyte;
    public const int UnpackedBytes = 256 * Megabyte;

    public static void CheckPeople(int count) => Check(count, People, "people");

    public static void Check(long count, int limit, string unit, int? line = null)
    {
        if (count > limit)
        {
            throw new RosterException(
                MessageText.Text($"the roster has more than the limit of {limit:N0} {unit}; split it, or export less"),
                line
            );
        }
    }

    public static void CheckBytes(long count, int limit, string subject)
    {
        if (count > limit)
        {
            throw new RosterException(
                MessageText.Text($"{subject} more than the limit of {limit / Megabyte} MB; split it, or export fewer columns")
            );
        }
    }
}
