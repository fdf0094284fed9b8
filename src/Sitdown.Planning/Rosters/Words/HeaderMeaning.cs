namespace Sitdown.Rosters;

internal enum ColumnKind
{
    Unknown,
    Given,
    Preferred,
    Family,
    PreferredFamily,
    SecondFamily,
    Particle,

    /// <summary>"Name": the whole name, or whichever part no other column holds.</summary>
    Name,
    Whole,
    WholeFamilyFirst,

    /// <summary>The whole name in a language whose custom puts the family name first.</summary>
    WholeAsWritten,

    /// <summary>"Student": a name or a number.</summary>
    Person,
    Id,
    Role,
    Status,

    /// <summary>"Attending": a status that may be a plain yes or no.</summary>
    Attendance,

    /// <summary>An address, login or date of birth, which tells namesakes apart.</summary>
    Personal,
    Other,
}

/// <summary>Whose column a header says it is, as "Guest" does in "Guest last name".</summary>
internal enum ColumnOwner
{
    None,
    Learner,

    /// <summary>"Attendee" or "Child": usually the one to be seated.</summary>
    Person,

    /// <summary>The one to be seated, unless other columns name a host.</summary>
    Guest,
    Companion,
}

/// <summary>How far a header's word is trusted, from most to least.</summary>
internal enum HeaderTier
{
    LeadingLanguage,
    OtherLanguage,
    Weak,
}

/// <summary>What a header says about its column.</summary>
/// <param name="Kind">What the column holds.</param>
/// <param name="Tier">Of two columns of one kind, the lower tier is preferred.</param>
/// <param name="Rank">And within a tier, the lower rank.</param>
internal sealed record HeaderMeaning(ColumnKind Kind, HeaderTier Tier = HeaderTier.LeadingLanguage, int Rank = 0)
{
    public static readonly HeaderMeaning Unknown = new(ColumnKind.Unknown);

    public ColumnOwner Owner { get; init; }

    /// <summary>The owner's word, as a key.</summary>
    public string OwnerWord { get; init; } = "";

    /// <summary>The 2 of "Child 2 first name", or empty.</summary>
    public string OwnerNumber { get; init; } = "";

    public bool IsKnown => Kind != ColumnKind.Unknown;

    public bool IsAboutNames => Kind is >= ColumnKind.Given and <= ColumnKind.Person;

    /// <summary>Whether the column alone could give a roster its names.</summary>
    public bool NamesPeople =>
        IsAboutNames && Kind is not (ColumnKind.SecondFamily or ColumnKind.Particle) && Owner != ColumnOwner.Companion;

    /// <summary>Whether it is like "Guest 2", which is as often a stand-in for a name as it is a header.</summary>
    public bool IsNumberedPerson => Kind == ColumnKind.Person && OwnerNumber.Length > 0;
}
