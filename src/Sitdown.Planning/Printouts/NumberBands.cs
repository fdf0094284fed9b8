using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Printouts;

/// <summary>Sorts the numbers of a column into bands, for a scale of colours.</summary>
internal static partial class NumberBands
{
    /// <summary>The cells that are numbers, from the lowest, in so many bands of about equal count. Equal numbers share a band.</summary>
    public static List<List<string>> Of(List<string> cells, int count)
    {
        // Beside 950, the cell 1,200 is no decimal.
        var hasThousands = cells.Exists(Hundreds().IsMatch);
        var numbers = cells
            .Where(cell => Number().IsMatch(cell))
            .GroupBy(cell => ValueOf(cell, hasThousands))
            .OrderBy(equal => equal.Key)
            .ToList();
        var bands = Enumerable.Range(0, numbers.Count).GroupBy(rank => rank * count / numbers.Count);
        return [.. bands.Select(band => band.SelectMany(rank => numbers[rank]).ToList())];
    }

    private static double ValueOf(string cell, bool hasThousands)
    {
        var digits = cell.TrimEnd('%', ' ').Replace(',', '.').Replace('−', '-');
        var value = double.Parse(digits, CultureInfo.InvariantCulture);
        return hasThousands && digits is [.., '.', _, _, _] ? Math.Round(1000 * value) : value;
    }

    [GeneratedRegex(@"^[-+−]?[0-9]+([.,][0-9]+)? ?%?\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{2}\z")]
    private static partial Regex Hundreds();
}
