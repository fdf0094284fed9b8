namespace Sitdown.Rules;

/// <summary>What a rule does when it is given two or more people, and all of them are one person.</summary>
internal enum SelfReference
{
    /// <summary>The rule is about each person alone, so they count once.</summary>
    Allowed,

    /// <summary>The rule holds, so a plain repeat is harmless. Two different names show that two people were meant.</summary>
    AllowedIfSpelledAlike,

    Refused,
}
