using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>Writes a workbook's numbers, dates and times as text, in the same way in every culture.</summary>
internal static partial class CellFormat
{
    public static string Date(DateTime date) =>
        date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    public static string Time(TimeSpan time)
    {
        var seconds = (long)Math.Round(Math.Abs(time.TotalSeconds));
        var text = string.Create(CultureInfo.InvariantCulture, $"{(time.Ticks < 0 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}");
        return seconds % 60 == 0 ? text : string.Create(CultureInfo.InvariantCulture, $"{text}:{seconds % 60:00}");
    }

    /// <summary>A time of day is stored as a moment of the workbook's first day.</summary>
    public static string DateOrTime(DateTime date) =>
        date.Year < 1900 || date.Date == new DateTime(1904, 1, 1) ? Time(date.TimeOfDay) : Date(date);

    public static string Number(double number, string? format)
    {
        if (number % 1 != 0 || Math.Abs(number) >= 1e28)
        {
            return number.ToString("0.###############", CultureInfo.InvariantCulture);
        }

        // A double's own formats stop at 15 digits.
        var whole = decimal.Parse(number.ToString("R", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

        // An id shown as S00041 is stored as 41, with the format "S"00000.
        var padding = format is { Length: > 1 and < 100 } ? Padded().Match(format) : Match.Empty;
        return whole.ToString(padding.Success ? padding.Groups[1].Value : "0", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("""^(?:\[[^\]]*\])*((?=[^;]*00)(?:"[^";]*"|\\.|[0 /A-DF-Z-])+)(?:_.)?(?:;.*)?$""")]
    private static partial Regex Padded();
}
