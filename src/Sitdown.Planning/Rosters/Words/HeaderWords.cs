using System.Text.RegularExpressions;
using Sitdown.Unicode;

namespace Sitdown.Rosters;

/// <summary>Works out what a header means: it is listed, or it is put together from listed words.</summary>
internal static partial class HeaderWords
{
    public const int LongestHeader = 80;

    // More than any listed word's rank, so that "Student name" beats "Name", which beats "Legal name".
    private const int RankStep = 100_000;

    public static HeaderMeaning Meaning(string header)
    {
        // Half of a remark shows a split at the wrong separator.
        var hasHalfARemark = header.Contains('(', StringComparison.Ordinal) != header.Contains(')', StringComparison.Ordinal);
        if (header.Length is 0 or > LongestHeader || hasHalfARemark || Vocabulary.OnlyNames.Contains(header))
        {
            return HeaderMeaning.Unknown;
        }

        if (HeaderLexicon.Find(Folding.Key(header)) is { Kind: ColumnKind.Other } listed)
        {
            return listed;
        }

        var bare = NameWords.WithoutRemarks(Spelled(header));
        var meaning = OfKey(Folding.Key(bare)) ?? InTwoWordings(bare) ?? SomeId(bare) ?? HeaderMeaning.Unknown;
        var remark = NameWords.Remark().Match(Spelled(header)).Value;
        return OfKey(Folding.Key(remark)) is { } remarked ? WithRemark(meaning, remarked) : meaning;
    }

    /// <summary>With "+1" in words, since signs do not count.</summary>
    public static string Spelled(string header) => PlusOne().Replace(header, " plus one ");

    /// <summary>Whether a header is one of the words, perhaps as in "Table number" or "Group name".</summary>
    public static bool IsOneOf(string header, WordSet words) =>
        words.Has(header)
        || (
            WordSet.WordsOf(header) is [var first, var second]
            && words.HasKey(first)
            && (HeaderLexicon.NumberRank(second) >= 0 || HeaderLexicon.Find(second)?.Kind == ColumnKind.Name)
        );

    /// <summary>Takes a header such as "Guest 2 meal" or "Repas du conjoint" apart into whose it is, and the key of the rest.</summary>
    public static (HeaderMeaning Owner, string Detail)? AsDetail(string header)
    {
        var key = header.Length > LongestHeader ? "" : Folding.Key(Spelled(header));
        for (var split = key.Length - 1; split > 0; split--)
        {
            if (NumberedOwner(key[..split]) is { } first && MayAccompany(first) && HeaderLexicon.Find(key[(split - 1)..]) is null)
            {
                return (first, key[split..]);
            }

            if (NumberedOwner(key[^split..]) is { } last && MayAccompany(last))
            {
                return (last, key[..^split]);
            }
        }

        return null;
    }

    /// <summary>"Student", "Student's" or "Child 2".</summary>
    private static HeaderMeaning? NumberedOwner(string key)
    {
        var word = key.TrimEnd(WordSet.Digits);
        var owner = (word.EndsWith('s') ? OwnerOf(word[..^1]) : null) ?? OwnerOf(word);
        return owner is null ? null : owner with { OwnerNumber = key[word.Length..] };
    }

    private static bool MayAccompany(HeaderMeaning owner) =>
        owner.Owner >= ColumnOwner.Guest || Vocabulary.Children.HasKey(owner.OwnerWord);

    /// <summary>"Name (Last, First)" and "Name (partner)" are told by their remarks, and "Apellido(s)" without it.</summary>
    private static HeaderMeaning WithRemark(HeaderMeaning meaning, HeaderMeaning remark)
    {
        if (meaning.Kind == ColumnKind.Name && remark.Kind is ColumnKind.Given or ColumnKind.Family or ColumnKind.WholeFamilyFirst)
        {
            return meaning with { Kind = remark.Kind, Rank = remark.Rank };
        }

        var tellsOwner = meaning is { IsAboutNames: true, Owner: ColumnOwner.None } && remark.Kind == ColumnKind.Person;
        return tellsOwner ? Owned(meaning, remark) : meaning;
    }

    private static HeaderMeaning? OfKey(string key) =>
        key.Length == 0 ? null : HeaderLexicon.Find(key) ?? WithOwner(key) ?? WithQualifier(key);

    private static HeaderMeaning? WithOwner(string key)
    {
        var stem = key.TrimEnd(WordSet.Digits);
        var number = key[stem.Length..];
        if (OwnerOf(stem) is { } alone)
        {
            var canBeNumbered = number.Length is 1 or 2 && alone.Owner != ColumnOwner.Learner;
            return canBeNumbered ? alone with { OwnerNumber = number } : null;
        }

        HeaderMeaning? best = null;
        for (var split = 1; split < key.Length; split++)
        {
            var found = OwnerFirst(key[..split], key[split..]) ?? OwnerLast(key[..split], key[split..]);
            if (found is not null && (best is null || found.Tier < best.Tier))
            {
                best = found;
            }
        }

        return best;
    }

    /// <summary>"Student's name", "Child 2 first name", "Guest name 2" or "同伴者の名前".</summary>
    private static HeaderMeaning? OwnerFirst(string head, string tail)
    {
        if (NumberedOwner(head) is not { } owner)
        {
            return null;
        }

        var stem = tail.TrimEnd(WordSet.Digits);
        var numbered = stem.Length < tail.Length ? Part(stem, owner with { OwnerNumber = tail[stem.Length..] }) : null;
        var linked = Enumerable
            .Range(1, tail.Length - 1)
            .Where(end => Vocabulary.Links.HasKey(tail[..end]))
            .Select(end => Part(tail[end..], owner));
        return Part(tail, owner) ?? linked.Prepend(numbered).FirstOrDefault(part => part?.IsAboutNames == true);
    }

    /// <summary>"Nom de l'élève" or "Name des Schülers".</summary>
    private static HeaderMeaning? OwnerLast(string head, string tail)
    {
        if (NumberedOwner(tail) is not { } owner)
        {
            return null;
        }

        var found = Part(head, owner);
        for (var end = head.Length - 1; end > 0 && found is null; end--)
        {
            found = Vocabulary.Links.HasKey(head[end..]) ? Part(head[..end], owner) : null;
        }

        // "Number of guests" counts them.
        var isCount = found?.Kind == ColumnKind.Id && tail.TrimEnd(WordSet.Digits).EndsWith('s') && owner.Owner != ColumnOwner.Learner;
        return isCount ? new HeaderMeaning(ColumnKind.Other) : found;
    }

    private static HeaderMeaning? Part(string key, HeaderMeaning owner)
    {
        var numberRank = HeaderLexicon.NumberRank(key);
        var part = numberRank >= 0 ? new HeaderMeaning(ColumnKind.Id, Rank: numberRank - RankStep) : HeaderLexicon.Find(key);
        if (part is null || (owner.OwnerNumber.Length > 0 && owner.Owner == ColumnOwner.Learner))
        {
            return null;
        }

        var isOfAnother = owner.Owner == ColumnOwner.Companion || owner.OwnerNumber.Length > 0;
        return isOfAnother && !part.IsAboutNames ? new HeaderMeaning(ColumnKind.Other) : Owned(part, owner);
    }

    private static HeaderMeaning Owned(HeaderMeaning part, HeaderMeaning owner) =>
        part with
        {
            Tier = part.Tier > owner.Tier ? part.Tier : owner.Tier,
            Rank = part.Rank - RankStep,
            Owner = owner.Owner,
            OwnerWord = owner.OwnerWord,
            OwnerNumber = owner.OwnerNumber,
        };

    private static HeaderMeaning? OwnerOf(string key) => HeaderLexicon.Find(key) is { Kind: ColumnKind.Person } owner ? owner : null;

    private static HeaderMeaning? WithQualifier(string key)
    {
        for (var split = 1; split < key.Length; split++)
        {
            var found = Qualified(key[..split], key[split..]) ?? Qualified(key[split..], key[..split]);
            if (found is not null)
            {
                return found with { Rank = found.Rank + RankStep };
            }
        }

        return null;
    }

    private static HeaderMeaning? Qualified(string qualifier, string rest) =>
        Vocabulary.Qualifiers.HasKey(qualifier) ? HeaderLexicon.Find(rest) ?? Weak(WithOwner(rest)) : null;

    /// <summary>
    /// "Vorname / First name", "姓名 Name" or "Surname or family name", where every part is known. A part such as "Surname" says more than
    /// "Name".
    /// </summary>
    private static HeaderMeaning? InTwoWordings(string header)
    {
        var words = header.Split(' ').Select(word => Vocabulary.Alternatives.Has(word) ? "/" : word);
        var parts = LanguageBreak().Split(string.Join(' ', words));
        if (parts.Length is < 2 or > 3)
        {
            return null;
        }

        var meanings = Array.ConvertAll(parts, part => OfKey(Folding.Key(part)) ?? HeaderMeaning.Unknown);
        var telling = Array.Find(meanings, meaning => meaning.Kind != ColumnKind.Name) ?? meanings[0];
        var agree = meanings.All(meaning => meaning.Kind == telling.Kind || (meaning.Kind == ColumnKind.Name && telling.IsAboutNames));
        return agree && telling.IsKnown ? Weak(telling) : null;
    }

    /// <summary>"Banner ID" may be a person's, but "Course ID" and "Teacher ID" are not.</summary>
    private static HeaderMeaning? SomeId(string header)
    {
        if (EndsInId().Match(header) is not { Success: true } match)
        {
            return null;
        }

        var words = match
            .Groups[1]
            .Value.Split([' ', '_', '-', '.'])
            .Select(Folding.Key)
            .Where(word => !Vocabulary.Institutions.HasKey(word));
        var isOfSomethingElse = words.Any(word => HeaderLexicon.Find(word)?.Kind is ColumnKind.Other or ColumnKind.Personal);
        return new HeaderMeaning(isOfSomethingElse ? ColumnKind.Other : ColumnKind.Id, HeaderTier.Weak, RankStep);
    }

    private static HeaderMeaning? Weak(HeaderMeaning? meaning) => meaning is null ? null : meaning with { Tier = HeaderTier.Weak };

    [GeneratedRegex(@"\+ ?1\b")]
    private static partial Regex PlusOne();

    // A slash, or the place where Latin letters meet those of another script.
    [GeneratedRegex(@"/|(?<=[A-Za-z]) ?(?=[\u0370-\u1DFF\u3040-\uD7FF])|(?<=[\u0370-\u1DFF\u3040-\uD7FF]) ?(?=[A-Za-z])")]
    private static partial Regex LanguageBreak();

    [GeneratedRegex(@"^(.+?)(?:[ _.-](?:ID|Id|id)|(?<=\p{Ll})I[Dd])(?: [Nn]umber| [Nn]o\.?| ?#)?$")]
    private static partial Regex EndsInId();
}
