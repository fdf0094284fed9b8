using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Sitdown.Generators.Resolving;

/// <summary>What is certain about the rooms and the people of a plan.</summary>
/// <param name="Rooms">Every room, or null if one is not known.</param>
/// <param name="Names">Every name of a roster that <c>Roster.FromNames</c> makes from literals, or null.</param>
internal sealed record KnownPlan(IReadOnlyList<KnownChart>? Rooms, IReadOnlyList<string>? Names)
{
    public static KnownPlan Unknown { get; } = new(null, null);

    /// <summary>Reads the call of <c>SeatingPlan.Create</c> that a value comes from, or gives null if there is none.</summary>
    public static KnownPlan? Of(IOperation plan, ChartResolver resolver)
    {
        var origin = resolver.Values.Origin(plan);
        while (
            origin is IInvocationOperation { TargetMethod.Name: "Swap" or "Move" or "WithRules", Instance: { } earlier } change
            && change.Owner() == LibrarySymbols.Plan
        )
        {
            origin = resolver.Values.Origin(earlier);
        }

        if (origin is not IInvocationOperation { TargetMethod.Name: "Create" } create || create.Owner() != LibrarySymbols.Plan)
        {
            return null;
        }

        return new KnownPlan(RoomsOf(create, resolver), NamesOf(create.Argument("roster")!, resolver.Values));
    }

    private static List<KnownChart>? RoomsOf(IInvocationOperation create, ChartResolver resolver)
    {
        var list = create.Argument("room") is { } room
            ? new KnownList([room], IsComplete: true)
            : resolver.Values.List(create.Argument("rooms"));
        var rooms = list.Entries.Select(resolver.Resolve).OfType<KnownChart>().ToList();
        return list.IsComplete && rooms.Count == list.Entries.Count && rooms.Count > 0 ? rooms : null;
    }

    private static List<string>? NamesOf(IOperation roster, KnownValues values)
    {
        if (values.Origin(roster) is not IInvocationOperation { TargetMethod.Name: "FromNames" } call || call.Owner() != "Roster")
        {
            return null;
        }

        var list = values.List(call.Argument("names"));
        var names = list.Entries.Select(values.Constant).OfType<string>().ToList();
        return list.IsComplete && names.Count == list.Entries.Count ? names : null;
    }
}
