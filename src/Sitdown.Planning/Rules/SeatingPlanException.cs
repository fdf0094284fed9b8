namespace Sitdown;

/// <summary>A plan cannot be made or loaded, or is asked about someone whom it does not know.</summary>
public sealed class SeatingPlanException : Exception
{
    /// <summary>An error of code that builds on plans.</summary>
    /// <param name="message">What is wrong, and what to do.</param>
    /// <param name="people">Whom it is about.</param>
    /// <param name="cause">The error that led to it.</param>
    public SeatingPlanException(string message, IEnumerable<RosterEntry>? people = null, Exception? cause = null)
        : base(message, cause) => People = [.. people ?? []];

    /// <summary>
    /// A small set of rules that conflict; those that the best attempt breaks, if nothing is proved; or the rule that is wrong. Empty when
    /// no rule is the cause.
    /// </summary>
    public IReadOnlyList<SeatingRule> Rules { get; internal init; } = [];

    /// <summary>The people whom the error is about.</summary>
    public IReadOnlyList<RosterEntry> People { get; }

    /// <summary>True when it is proved that no plan exists; false when only none was found, or the error is of another kind.</summary>
    public bool IsProved { get; internal init; }
}
