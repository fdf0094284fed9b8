using System.Globalization;
using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown;

/// <summary>Puts people into the order of printed lists.</summary>
public static class RosterSorting
{
    /// <summary>Orders people by family name, and then by given name, as a printout does.</summary>
    /// <param name="people">The people.</param>
    /// <param name="culture">
    /// Whose alphabet counts. In Dutch (except in Belgium), German, French, Spanish and Portuguese, "de Wit" stands under W. In any other
    /// culture, and with none, it stands under D.
    /// </param>
    public static IOrderedEnumerable<RosterEntry> OrderByName(this IEnumerable<RosterEntry> people, CultureInfo? culture = null) =>
        people.OrderByNameOf(person => person, culture);

    /// <summary>
    /// Orders anything that belongs to a person, such as a plan's assignments, as <see cref="OrderByName"/> orders people.
    /// </summary>
    /// <typeparam name="T">What is ordered.</typeparam>
    /// <param name="items">The items.</param>
    /// <param name="person">Gives an item's person.</param>
    /// <param name="culture">Whose alphabet counts.</param>
    public static IOrderedEnumerable<T> OrderByNameOf<T>(
        this IEnumerable<T> items,
        Func<T, RosterEntry> person,
        CultureInfo? culture = null
    )
    {
        ArgumentNullException.ThrowIfNull(person);
        var skipsParticles = culture is { TwoLetterISOLanguageName: "nl" or "de" or "fr" or "es" or "pt", Name: not "nl-BE" };

        // Without ICU every culture compares code points, which puts "B" before "a".
        var hasAlphabet = culture?.CompareInfo.Compare("a", "B") < 0;
        IComparer<string> order = hasAlphabet ? StringComparer.Create(culture!, ignoreCase: false) : NaturalOrder.Text;
        string Key(string text) => hasAlphabet ? text : Folding.Plain(text);
        return items
            .OrderBy(item => Key(person(item).FirstSortKey(skipsParticles)), order)
            .ThenBy(item => Key(person(item).SortName), order)
            .ThenBy(item => person(item).ListName, StringComparer.Ordinal)
            .ThenBy(item => person(item).Id, StringComparer.Ordinal);
    }
}
