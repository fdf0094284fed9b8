using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>What exports and spreadsheets do to ids.</summary>
internal static partial class IdText
{
    /// <summary>
    /// Without the hash or the apostrophes that keep a spreadsheet from taking it for a number, and without a decimal ".0".
    /// </summary>
    public static string Bare(string id)
    {
        var bare = id is ['#' or '\'' or '‘' or '’' or '`', _, ..] ? id[1..].TrimEnd('\'', '’').Trim() : id;
        var isWholeNumber = bare is [_, _, _, .., '.', '0'] && !bare.AsSpan(..^2).ContainsAnyExceptInRange('0', '9');
        return isWholeNumber ? bare[..^2] : bare;
    }

    /// <summary>Whether a spreadsheet has rounded it, as in "2.02311E+11", or shows an error in its place.</summary>
    public static bool IsLost(string id) =>
        CellText.IsError(id) || (id.Contains('+', StringComparison.Ordinal) && Scientific().IsMatch(id));

    [GeneratedRegex(@"^\d(?:[.,]\d+)?[Ee]\+\d+$")]
    private static partial Regex Scientific();
}
