using System.Globalization;

namespace Sitdown.Exams;

/// <summary>Makes the errors of an exam week, in the same words in every culture.</summary>
internal static class Errors
{
    private const int MostListed = 6;

    public static SeatingPlanException Of(FormattableString message, IEnumerable<RosterEntry>? people = null) =>
        new(message.ToString(CultureInfo.InvariantCulture), people);

    /// <summary>Says where an error is: in a file, or on a line.</summary>
    public static T In<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SeatingPlanException exception)
        {
            var separator = exception.Message.StartsWith("line ", StringComparison.Ordinal) ? ", " : ": ";
            throw new SeatingPlanException(place + separator + exception.Message, exception.People, exception.InnerException);
        }
    }

    public static string Line(int number) => FormattableString.Invariant($"line {number}");

    public static string Count(int count, string one, string several) =>
        FormattableString.Invariant($"{count} {(count == 1 ? one : several)}");

    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        var rest = all.Count > MostListed ? FormattableString.Invariant($" and {all.Count - MostListed} more") : "";
        return string.Join(", ", all.Take(MostListed)) + rest;
    }
}
