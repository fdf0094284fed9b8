using Sitdown.Core;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>A name and its two parts.</summary>
internal readonly record struct PersonName(string Whole, string Given, string Family)
{
    // These two lists are part of the format of plan files.
    private static readonly WordSet FileSuffixes = new("jr sr ii iii iv phd md".Split(' '));
    private static readonly WordSet FileParticles = new(
        "af al bin ben bint da das de del dela della den der des di do dos du el het ibn la las le los op st te ten ter van vom von zu zum zur t".Split(
            ' '
        )
    );

    public static PersonName Of(string given, string family, RosterNameOrder order = RosterNameOrder.Auto)
    {
        if (given.Length == 0 || family.Length == 0)
        {
            return new PersonName(given + family, given, family);
        }

        var isFamilyFirst =
            order == RosterNameOrder.FamilyFirst
            || (order == RosterNameOrder.Auto && NameWords.IsEastAsian(given) && NameWords.IsEastAsian(family));
        return new PersonName(isFamilyFirst ? $"{family} {given}" : $"{given} {family}", given, family);
    }

    /// <summary>
    /// The parts that a plan file implies where it gives none: the last word with its particles is the family name.
    /// Saved files depend on this, so a better split belongs in <see cref="NameParser"/>.
    /// </summary>
    public static PersonName AsWritten(string text)
    {
        var whole = Folding.Tidy(text);
        var words = whole.Split(' ');
        var start = words.Length > 2 && FileSuffixes.Has(words[^1]) ? words.Length - 2 : Math.Max(1, words.Length - 1);
        while (start > 1 && start < words.Length && words[start - 1].Length <= 6 && FileParticles.Has(words[start - 1]))
        {
            start--;
        }

        return new PersonName(whole, string.Join(' ', words[..start]), string.Join(' ', words[start..]));
    }

    public static bool IsParticle(string word) => NameWords.IsParticle(word);

    public PersonName Checked(int? line = null)
    {
        if (Whole.Length == 0)
        {
            throw new RosterException("a name is blank; leave the person out, or name them", line);
        }

        if (Whole.Length > RosterLimits.NameLength)
        {
            var limit = MessageText.Number(RosterLimits.NameLength);
            throw new RosterException(
                $"the name {MessageText.Quote(Whole)} is longer than the limit of {limit} characters; shorten it",
                line
            );
        }

        return this;
    }
}
