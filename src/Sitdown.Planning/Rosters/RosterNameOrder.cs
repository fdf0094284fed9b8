namespace Sitdown;

/// <summary>Which part of a name comes first.</summary>
public enum RosterNameOrder
{
    /// <summary>The family name in Han, kana and Hangul, and the given name in other scripts.</summary>
    Auto,

    /// <summary>The given name, in every script.</summary>
    GivenFirst,

    /// <summary>The family name, as in Hungarian and Vietnamese. A cell that holds a whole name is read in that order too.</summary>
    FamilyFirst,
}
