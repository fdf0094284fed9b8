using System.Globalization;
using System.Text.RegularExpressions;

namespace Sitdown.Exams;

/// <summary>A date as a timetable has it, which may leave open whether the day or the month comes first.</summary>
/// <param name="Text">The cell without its time.</param>
/// <param name="DayFirst">The date if the day comes first, or null if there is none.</param>
/// <param name="MonthFirst">The date if the month does.</param>
internal sealed partial record WrittenDate(string Text, DateTime? DayFirst, DateTime? MonthFirst)
{
    private const string Advice = "write dates as 2027-06-14";

    // In English and German, from January and from Sunday.
    private static readonly string[] Months =
    [
        "january januar jänner",
        "february februar",
        "march märz mrz",
        "april",
        "may mai",
        "june juni",
        "july juli",
        "august",
        "september",
        "october oktober",
        "november",
        "december dezember",
    ];

    private static readonly string[] Weekdays =
    [
        "sunday sonntag",
        "monday montag",
        "tuesday dienstag",
        "wednesday mittwoch",
        "thursday donnerstag",
        "friday freitag",
        "saturday samstag",
    ];

    /// <summary>The date with which a cell begins, or null.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="rest">What follows the date, such as a time.</param>
    public static WrittenDate? TryRead(string cell, out string rest)
    {
        var match = Pattern().Match(cell);
        rest = cell[match.Length..];
        if (!match.Success)
        {
            return null;
        }

        var (first, second) = (NumberOf(match, "first"), NumberOf(match, "second"));
        var year = NumberOf(match, "year") is < 100 and var ofCentury ? 2000 + ofCentury : NumberOf(match, "year");
        var text = match.Groups["date"].Value;
        if (first > 0)
        {
            return new WrittenDate(text, DateOf(year, second, first), DateOf(year, first, second)).On(match.Groups["weekday"].Value);
        }

        var month = match.Groups["name"].Success ? IndexOf(Months, match.Groups["name"].Value) + 1 : NumberOf(match, "month");
        var date = DateOf(year, month, NumberOf(match, "day"));
        return new WrittenDate(text, date, date).On(match.Groups["weekday"].Value);
    }

    /// <summary>Whether the day comes first, as those dates show that can be read in one way alone; or null if there are none.</summary>
    public static bool? OrderOf(IEnumerable<(int Line, WrittenDate Date)> dates)
    {
        var telling = dates.Where(each => each.Date.DayFirst is null != each.Date.MonthFirst is null);
        var orders = telling.DistinctBy(each => each.Date.MonthFirst is null).ToList();
        if (orders is [var one, var other])
        {
            throw Errors.Of(
                $"line {other.Line}: '{other.Date.Text}' has another order than '{one.Date.Text}' on line {one.Line}; {Advice}"
            );
        }

        return orders.Count == 0 ? null : orders[0].Date.MonthFirst is null;
    }

    /// <summary>The date, given the order of the file's dates if that is known.</summary>
    public DateTime On(bool? dayFirst)
    {
        if (dayFirst is null && DayFirst != MonthFirst)
        {
            FormattableString readings = $"it could be {DayFirst:d MMMM} or {MonthFirst:d MMMM}";
            throw Errors.Of($"the date '{Text}' is ambiguous: {readings}; {Advice}, or set TimetableOptions.DayFirst");
        }

        return (dayFirst == false ? MonthFirst : DayFirst)
            ?? throw Errors.Of($"there is no date '{Text}'; check its day, month and weekday");
    }

    private static int NumberOf(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static DateTime? DateOf(int year, int month, int day) =>
        year is >= 1900 and < 3000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    private static int IndexOf(string[] names, string start) =>
        Array.FindIndex(names, each => each.Split(' ').Any(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase)));

    /// <summary>Only those readings that fall on a weekday, if one is written and known.</summary>
    private WrittenDate On(string weekday)
    {
        var index = weekday.Length == 0 ? -1 : IndexOf(Weekdays, weekday);
        return new WrittenDate(Text, Kept(DayFirst), Kept(MonthFirst));

        DateTime? Kept(DateTime? date) => index < 0 || (int?)date?.DayOfWeek == index ? date : null;
    }

    // With points between its numbers, a date has the day first wherever it is written so.
    [GeneratedRegex(
        """
            ^(?<date>(?:(?<weekday>\p{L}{2,10})\.?,?\ )??
              (?: (?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})
                | (?: (?<day>[0-9]{1,2})\.\ ?(?<month>[0-9]{1,2})\.\ ?
                    | (?<first>0?[1-9]|[1-3][0-9])[-/](?<second>[0-9]{1,2})[-/]
                    | (?<day>[0-9]{1,2})(?:st|nd|rd|th|\.)?[-/\ ]?(?<name>\p{L}{3,9})\.?,?[-/\ ]
                    | (?<name>\p{L}{3,9})\.?\ (?<day>[0-9]{1,2})(?:st|nd|rd|th)?,?[ ]
                  ) (?<year>[0-9]{4}|[0-9]{2})
              ))
            (?:$|T|,?\ (?:at\ |um\ )?)
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
