using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Exams;

/// <summary>Reads the times of day and the durations of a timetable.</summary>
internal static partial class WrittenTime
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Nobody sits a paper before this hour, so "1:30" most likely lacks its "pm".
    private const int FirstHour = 7;

    // A smaller number without a unit may count hours.
    private const int FewestMinutes = 10;

    /// <summary>A start, and an end if the cell has both.</summary>
    public static (TimeSpan Start, TimeSpan? End) ReadSpan(string cell) =>
        Dash().Split(cell) is [var start, var end] ? (ReadClock(start), ReadClock(end)) : (ReadClock(cell), null);

    public static TimeSpan ReadClock(string cell)
    {
        var match = Clock().Match(cell);
        var (hour, half) = (NumberOf(match, "hour"), match.Groups["half"].Value.ToLowerInvariant());
        if (!match.Success || hour > (half.Length > 0 ? 12 : 23))
        {
            throw Errors.Of($"'{cell}' is no time of day; write it as 09:00 or 13:30");
        }

        if (half.Length == 0 && hour < FirstHour && (hour == 0 || match.Groups["hour"].Length == 1))
        {
            throw Errors.Of($"the time '{cell}' is ambiguous: it could be at night or after noon; write it as 13:30 or 1:30 pm");
        }

        var hours = half switch
        {
            "a" => hour % 12,
            "p" => (hour % 12) + 12,
            _ => hour,
        };
        return TimeSpan.FromMinutes((60 * hours) + NumberOf(match, "minute"));
    }

    /// <param name="cell">The cell.</param>
    /// <param name="unit">What the header says that a bare number counts.</param>
    public static TimeSpan ReadDuration(string cell, TimeSpan? unit)
    {
        var match = Duration().Match(cell);
        var (hours, minutes) = (NumberOf(match, "hours"), NumberOf(match, "minutes"));
        if (match.Groups["bare"].Success)
        {
            var number = NumberOf(match, "bare");
            if (unit is null && (number < FewestMinutes || !double.IsInteger(number)))
            {
                throw Errors.Of($"the duration '{cell}' is ambiguous: it could be hours or minutes; write it as 90 min or 1:30");
            }

            (hours, minutes) = unit == TimeSpan.FromHours(1) ? (number, 0.0) : (0.0, number);
        }

        if (!double.IsInteger(4 * hours))
        {
            throw Errors.Of($"the duration '{cell}' is ambiguous: its decimals could be minutes; write it as 90 min or 1:30");
        }

        var duration = TimeSpan.FromMinutes((60 * hours) + minutes);
        if (duration <= TimeSpan.Zero || duration > Timetable.LongestPaper)
        {
            throw Errors.Of($"'{cell}' is no duration of up to a day; write it as 90 min or 1:30");
        }

        return duration;
    }

    private static double NumberOf(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(" ?[-–—] ?| to | bis ", AnyCase)]
    private static partial Regex Dash();

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})(?:[:.h]?(?<minute>[0-5][0-9])(?::00(?:\.0+)?)?)? ?(?:(?<half>[ap])\.?m\.?|h|uhr)?$", AnyCase)]
    private static partial Regex Clock();

    [GeneratedRegex(
        """
            ^(?: (?<bare>[0-9]{1,4}(?:[.,][0-9]{1,4})?)
               | (?<hours>[0-9]{1,2}):(?<minutes>[0-5][0-9])(?::00)?(?:\ ?h)?
               | (?<hours>[0-9]{1,2}(?:[.,][0-9]{1,4})?)\ ?(?:h|hrs?|hours?|std|stunden?)\.?
                 (?:,?\ ?(?<minutes>[0-9]{1,2})\ ?(?:m|mins?|minutes?|minuten)?\.?)?
               | (?<minutes>[0-9]{1,4})\ ?(?:m|mins?|minutes?|minuten|')\.?
             )$
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Duration();
}
