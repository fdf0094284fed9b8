using Sitdown.Charts;
using Sitdown.Core;

namespace Sitdown.Plans;

/// <summary>What a person brings to whichever seat they have. The default is their name alone.</summary>
/// <param name="ShownName">The name as a chart wrote it, or blank for the roster's.</param>
/// <param name="Details">Their note, badges and photo.</param>
internal readonly record struct Occupant(RichText ShownName, Element? Details)
{
    private const string BetweenNotes = "; ";

    private SeatState Personal => new(default, IsBlocked: false, Details);

    public bool HasDetails => Personal.HasDetails;

    /// <summary>Takes a person's part of what a seat shows.</summary>
    /// <param name="person">Who sits there.</param>
    /// <param name="seat">The seat.</param>
    /// <param name="known">What they brought, if a plan put them there.</param>
    public static Occupant On(RosterEntry person, SeatState seat, Occupant known = default)
    {
        var name = seat.Name == new RichText(person.Name) ? default : seat.Name;
        if (seat.Details is not { } shown)
        {
            return new Occupant(name, null);
        }

        var vacated = seat.Vacated();
        var expected = known.Arrival(person, 0, vacated).ApplyTo(vacated).Details?.Properties ?? default;
        var added = shown.Properties.Except(expected).ToArray();
        var details = added.Length == 0 ? known.Details : (known.Details ?? new Element(ElementKind.Seat)).WithAll(added);
        return new Occupant(name, details);
    }

    /// <summary>The same, with the details of another for which this one has none.</summary>
    public Occupant Over(Occupant earlier) =>
        earlier.Details is null ? this : this with { Details = earlier.Details.WithAll(Details?.Properties ?? default) };

    /// <summary>Puts the person on an empty seat, which goes on showing its own note and badges after theirs.</summary>
    public SeatEdit Arrival(RosterEntry person, int index, SeatState seat)
    {
        var edit = new SeatEdit(index) { Name = ShownName.IsBlank ? person.Name : new ChartText(ShownName) };
        if (Details is not { } shown)
        {
            return edit;
        }

        if (seat.Note is { } note)
        {
            shown = shown.With(SeatKeys.Note, Personal.Note is { } own && own != note ? own + BetweenNotes + note : note);
        }

        if (seat.Badges.Any())
        {
            shown = shown.With(SeatKeys.Badges, Personal.Badges.Union(seat.Badges, StringComparer.Ordinal).ToArray());
        }

        return edit with
        {
            Overrides = shown,
        };
    }
}
