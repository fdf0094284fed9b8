using System.Globalization;
using System.Text.RegularExpressions;
using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>Reads a cell as a number, with a decimal point or a decimal comma.</summary>
internal static partial class CellNumber
{
    /// <summary>The number, or null if the cell is none, or is one such as 1,250 that has two readings.</summary>
    public static double? Read(string cell)
    {
        if (!Plain().IsMatch(cell) || MayHaveThousands().IsMatch(cell))
        {
            return null;
        }

        var digits = cell.Replace('−', '-').Replace(',', '.').TrimEnd('%', ' ');
        return double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>Says why a person's cell is no number.</summary>
    public static string Describe(string name, string column, string cell)
    {
        var problem = cell switch
        {
            "" => "is blank; fill it in, or test for a blank first",
            _ when MayHaveThousands().IsMatch(cell) =>
                $"is {MessageText.Quote(cell)}, whose comma may mark thousands or decimals; leave it out, or use a point",
            _ => $"is {MessageText.Quote(cell)}, which is no number; write one such as 172 or 1.72",
        };
        return $"the cell of {name} under {MessageText.Quote(column)} {problem}";
    }

    [GeneratedRegex(@"^[-+−]?(?:[0-9]{1,15}(?:[.,][0-9]*)?|[.,][0-9]+) ?%?$")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex MayHaveThousands();
}
