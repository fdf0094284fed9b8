namespace Sitdown;

/// <summary>Someone who has joined, left or moved between two plans.</summary>
public sealed class SeatChange
{
    internal SeatChange(RosterEntry person, SeatAssignment? from, SeatAssignment? to)
    {
        Person = person;
        From = from;
        To = to;
    }

    /// <summary>The person as the later plan has them; or as the earlier one has, if they have left.</summary>
    public RosterEntry Person { get; }

    /// <summary>Their room and seat in the earlier plan, or null if they have joined.</summary>
    public SeatAssignment? From { get; }

    /// <summary>Their room and seat in the later plan, or null if they have left.</summary>
    public SeatAssignment? To { get; }

    /// <summary>The change as a sentence: <c>Ada Lovelace moves from A1 to B3</c>.</summary>
    public override string ToString() =>
        (From, To) switch
        {
            (null, _) => $"{Person.Name} joins on {To!.Where}",
            (_, null) => $"{Person.Name} leaves {From.Where}",
            _ => $"{Person.Name} moves from {From.Where} to {To.Where}",
        };
}
