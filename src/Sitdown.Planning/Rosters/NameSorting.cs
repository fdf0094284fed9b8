using System.Text.RegularExpressions;

namespace Sitdown.Rosters;

/// <summary>The forms that a name takes in an alphabetical list.</summary>
internal static partial class NameSorting
{
    /// <summary>"Akker, Sem van den": particles in small letters and suffixes go to the end.</summary>
    public static string SortName(PersonName name)
    {
        if (IsFiledAsWritten(name))
        {
            return NameWords.SplitRemark(name.Whole).Name;
        }

        var (particles, stem, suffix) = Split(name.Family);
        return string.Join(' ', new[] { stem + ",", name.Given, particles, suffix }.Where(part => part.Length > 0));
    }

    /// <summary>The start of the sort name, which is compared first, so that every Li comes before any Li Wu.</summary>
    public static string FirstKey(PersonName name, bool skipsParticles)
    {
        if (name.Family.Length == 0 || NameWords.IsInitials(name.Family))
        {
            return SortName(name);
        }

        var (particles, stem, _) = Split(name.Family);
        return skipsParticles || particles.Length == 0 ? stem : name.Family;
    }

    /// <summary>"van den Akker, Sem", with any remark that the whole name has.</summary>
    public static string ListName(PersonName name)
    {
        if (IsFiledAsWritten(name))
        {
            return name.Whole;
        }

        var listed = $"{name.Family}, {name.Given}";
        var remark = NameWords.SplitRemark(name.Whole).Remark;
        return listed.Contains(remark.Trim(), StringComparison.Ordinal) ? listed : listed + remark;
    }

    /// <summary>A single name, one that ends in initials, or one that already starts with the family name.</summary>
    private static bool IsFiledAsWritten(PersonName name)
    {
        if (name.Given.Length == 0 || name.Family.Length == 0 || NameWords.IsInitials(name.Family))
        {
            return true;
        }

        return name.Given != name.Family && name.Whole.StartsWith($"{name.Family} {name.Given}", StringComparison.Ordinal);
    }

    private static (string Particles, string Stem, string Suffix) Split(string family)
    {
        var particles = LeadingParticles().Match(family).Value;
        var stem = family[particles.Length..];
        var lastSpace = stem.LastIndexOf(' ');
        if (lastSpace > 0 && NameWords.IsSuffix(stem[(lastSpace + 1)..]))
        {
            return (particles.TrimEnd(), stem[..lastSpace].TrimEnd(','), stem[(lastSpace + 1)..]);
        }

        return (particles.TrimEnd(), stem, "");
    }

    // Short words in small letters before a capital: "van den ", "in 't ", "v.d. ", "d'" and "al-".
    [GeneratedRegex(@"^(?:[\p{Ll}'’./]{1,6} )*(?:\p{Ll}{1,4}['’-])?(?=\p{Lu})")]
    private static partial Regex LeadingParticles();
}
