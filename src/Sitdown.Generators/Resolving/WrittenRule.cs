using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>A rule that is given to a plan.</summary>
/// <param name="Call">The call that makes it.</param>
/// <param name="MustHold">Whether a plan is being made that must keep it. A wish, or a rule for a finished plan, may be broken.</param>
/// <param name="People">The people whom it names in literals.</param>
/// <param name="HasAllPeople">Whether it names no others.</param>
internal sealed record WrittenRule(IInvocationOperation Call, bool MustHold, List<WrittenString> People, bool HasAllPeople)
{
    private static readonly string[] SinglePeople = ["person", "first", "second"];

    public string Name => Call.TargetMethod.Name;

    public Location Location => Call.Syntax.GetLocation();

    /// <summary>The rules that a method of a plan is certain to be given.</summary>
    public static List<WrittenRule> AllOf(IInvocationOperation call, KnownValues values) =>
        [.. values.List(call.Argument("rules")).Entries.Select(rule => Of(rule, call.Instance is null, values)).OfType<WrittenRule>()];

    /// <summary>The people whom a rule or a method of a plan names in literals, and whether it names no others.</summary>
    public static (List<WrittenString> Written, bool IsComplete) PeopleOf(IInvocationOperation call, KnownValues values)
    {
        var list = call.Argument("people") is { } people ? values.List(people) : new KnownList([], IsComplete: true);
        var all = SinglePeople.Select(call.Argument).OfType<IOperation>().Concat(list.Entries).ToList();
        var written = all.Select(values.String).OfType<WrittenString>().ToList();
        return (written, list.IsComplete && written.Count == all.Count);
    }

    private static WrittenRule? Of(IOperation rule, bool isPlanned, KnownValues values)
    {
        var mustHold = isPlanned;
        var origin = values.Origin(rule);
        while (
            origin is IInvocationOperation { Instance: { } earlier, TargetMethod.Name: "Prefer" or "PreferEach" } wish
            && wish.Owner() == LibrarySymbols.Rule
        )
        {
            mustHold = false;
            origin = values.Origin(earlier);
        }

        if (origin is not IInvocationOperation { Instance: null } call || call.Owner() != LibrarySymbols.Rule)
        {
            return null;
        }

        var (people, isComplete) = PeopleOf(call, values);
        return new WrittenRule(call, mustHold, people, isComplete);
    }
}
