using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Sitdown.Core;
using Sitdown.Generators.Reporting;
using Sitdown.Generators.Resolving;

namespace Sitdown.Generators.Calls;

/// <summary>Checks the people, seats, rooms and tags that rules and a plan's methods name, against its rooms and its roster.</summary>
internal sealed class PlanChecker(KnownPlan plan, KnownValues values)
{
    // The form of the ids that Roster.FromNames derives.
    private const string IdPattern = "P[0-9A-F]{8}";

    private readonly List<UsageDiagnostic> _diagnostics = [];

    public static List<UsageDiagnostic> Check(IInvocationOperation call, ChartResolver resolver)
    {
        var plan = KnownPlan.Of(call.Instance ?? call, resolver) ?? KnownPlan.Unknown;
        var rules = WrittenRule.AllOf(call, resolver.Values);
        var checker = new PlanChecker(plan, resolver.Values);
        checker.CheckNames(call);
        rules.ForEach(checker.CheckRule);
        return [.. checker._diagnostics, .. RuleFit.Check(rules, plan), .. RuleConflicts.Check(rules, resolver.Values)];
    }

    private void CheckRule(WrittenRule rule)
    {
        CheckNames(rule.Call);
        CheckPlace(rule.Call);
        foreach (var title in values.List(rule.Call.Argument("rooms")).Entries.Select(values.String).OfType<WrittenString>())
        {
            RoomsCalled(title);
        }

        if (rule.Name is "NeedsTag" or "ReserveTag")
        {
            CheckTag(rule.Call, rule.MustHold && values.List(rule.Call.Argument("people")).Entries.Count > 0);
        }
    }

    private void CheckNames(IInvocationOperation call)
    {
        var people = WrittenRule.PeopleOf(call, values).Written;
        foreach (var person in people)
        {
            CheckPerson(person, people);
        }

        var rooms = values.String(call.Argument("room")) is { } title ? RoomsCalled(title) : plan.Rooms;
        if (rooms is { Count: > 0 } && values.String(call.Argument("seat")) is { } label)
        {
            CheckSeat(label, rooms);
        }
    }

    private void CheckPerson(WrittenString person, List<WrittenString> ofSameCall)
    {
        if (
            plan.Names is not { } names
            || Regex.IsMatch(person.Text, IdPattern)
            || names.Any(name => LooseMatch.MayName(person.Text, name))
        )
        {
            return;
        }

        var meant = Spelling.Nearest(person.Text, names.Concat(names.Select(name => name.Split(' ')[0])));
        var message = PlanWording.UnknownPerson(person.Text, meant);

        // A name that fits several people, or one whom the rule names already, would be the next error.
        var matches = names.Where(name => meant is not null && LooseMatch.MayName(meant, name)).ToList();
        var isOneOther = matches is [var match] && !ofSameCall.Exists(other => LooseMatch.MayName(other.Text, match));
        _diagnostics.Add(new UsageDiagnostic(UsageId.UnknownPerson, message, person.Locate(), isOneOther ? person.ChangeTo(meant) : null));
    }

    private IReadOnlyList<KnownChart>? RoomsCalled(WrittenString title)
    {
        if (plan.Rooms is not { } rooms || rooms.Any(room => room.Title is null))
        {
            return plan.Rooms;
        }

        var called = rooms.Where(room => LooseMatch.MayBeSame(room.Title!.Value.Text, title.Text)).ToList();
        if (called.Count == 0)
        {
            var titles = rooms.Select(room => room.Title!.Value.Text).Where(known => known.Length > 0).ToList();
            var fix = title.ChangeTo(Spelling.Nearest(title.Text, titles));
            _diagnostics.Add(new UsageDiagnostic(UsageId.UnknownPlace, PlanWording.UnknownRoom(title.Text, titles), title.Locate(), fix));
        }

        return called;
    }

    private void CheckSeat(WrittenString label, IReadOnlyList<KnownChart> rooms)
    {
        if (rooms.Any(room => !room.HasKnownLabels || room.Room.FindSeat(label.Text.Trim()) >= 0))
        {
            return;
        }

        if (rooms is not [var only])
        {
            _diagnostics.Add(new UsageDiagnostic(UsageId.UnknownSeat, PlanWording.UnknownSeat(label.Text), label.Locate()));
            return;
        }

        var labels = only.Room.Labels;
        var meant = labels.Suggest(label.Text);
        var isFree = meant is not null && (only.Seats?[labels.Find(meant)] ?? default) is { IsBlocked: false, Name.IsBlank: true };
        _diagnostics.Add(
            new UsageDiagnostic(
                UsageId.UnknownSeat,
                labels.DescribeUnknown(label.Text),
                label.Locate(),
                isFree ? label.ChangeTo(meant) : null
            )
        );
    }

    private void CheckPlace(IInvocationOperation rule)
    {
        if (values.String(rule.Argument("place")) is not { } place || plan.Rooms is not { } rooms)
        {
            return;
        }

        var landmarks = rooms.Select(room => new Landmarks(room.Room.Scene)).ToList();
        if (!landmarks.Exists(room => room.Has(place.Text)))
        {
            var names = landmarks.SelectMany(room => room.Names).Distinct().ToList();
            var fix = place.ChangeTo(Spelling.Nearest(place.Text, names));
            _diagnostics.Add(new UsageDiagnostic(UsageId.UnknownPlace, Landmarks.DescribeUnknown(place.Text, names), place.Locate(), fix));
        }
    }

    private void CheckTag(IInvocationOperation rule, bool throws)
    {
        if (values.String(rule.Argument("tag")) is not { } tag || plan.Rooms is not { } rooms || !rooms.All(room => room.HasKnownTags))
        {
            return;
        }

        var tags = rooms.SelectMany(room => room.Tags).Distinct(StringComparer.Ordinal).ToList();
        if (!tags.Exists(known => LooseMatch.MayBeSame(known, tag.Text)))
        {
            var id = throws ? UsageId.UnknownPlace : UsageId.HopelessWish;
            _diagnostics.Add(
                new UsageDiagnostic(
                    id,
                    PlanWording.UnknownTag(tag.Text, tags),
                    tag.Locate(),
                    tag.ChangeTo(Spelling.Nearest(tag.Text, tags))
                )
            );
        }
    }
}
