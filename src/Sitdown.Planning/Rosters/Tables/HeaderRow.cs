using System.Globalization;

namespace Sitdown.Rosters;

/// <summary>A row that names the columns.</summary>
/// <param name="Index">Its place among the rows.</param>
/// <param name="Row">The row.</param>
/// <param name="Score">How many of its cells are known headers, and how many are filled.</param>
internal sealed record HeaderRow(int Index, SheetRow Row, (int Known, int Filled) Score)
{
    public const int RowsSearched = 50;

    public static IEnumerable<string> StatedNameColumns(RosterOptions options) =>
        new[] { options.NameColumn, options.GivenNameColumn, options.FamilyNameColumn }.OfType<string>();

    public static bool NamesColumnsByNumber(RosterOptions options) => StatedNameColumns(options).Any(column => Number(column) is not null);

    public static int? Number(string column) =>
        int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
