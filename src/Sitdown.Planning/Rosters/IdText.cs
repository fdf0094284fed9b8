namespace Sitdown.Rosters;

/// <summary>What exports and spreadsheets do to ids.</summary>
internal static class IdText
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
}
