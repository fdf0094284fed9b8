using System.Diagnostics;
using Sitdown.Core;
using Sitdown.Rules;

namespace Sitdown.Plans;

/// <summary>Reads one rule of a plan file, by calling the method that it names.</summary>
internal sealed class RuleReader(JsonMap node, Roster roster, SeatingChart[] rooms)
{
    private const string Owner = "this rule";

    private static readonly Dictionary<string, Func<RuleReader, SeatingRule>> Kinds = new(StringComparer.OrdinalIgnoreCase)
    {
        [nameof(SeatingRule.At)] = rule => SeatingRule.At(rule.Exactly(1)[0], rule.Text("seat"), rule.OptionalText("room")),
        [nameof(SeatingRule.InRoom)] = rule => SeatingRule.InRoom(rule.Text("room"), rule.People()),
        [nameof(SeatingRule.InFrontRows)] = rule => SeatingRule.InFrontRows(rule.Count("rows"), rule.People()),
        [nameof(SeatingRule.NeedsTag)] = rule => SeatingRule.NeedsTag(rule.Text("tag"), rule.People()),
        [nameof(SeatingRule.ReserveTag)] = rule => SeatingRule.ReserveTag(rule.Text("tag"), NotSaved),
        [nameof(SeatingRule.ReserveRoom)] = rule => SeatingRule.ReserveRoom(rule.Text("room"), NotSaved),
        [nameof(SeatingRule.ReserveRooms)] = rule => SeatingRule.ReserveRooms(rule.Texts("rooms"), NotSaved),
        [nameof(SeatingRule.AloneInRoom)] = _ => SeatingRule.AloneInRoom(NotSaved),
        [nameof(SeatingRule.ReserveSeats)] = rule => SeatingRule.ReserveSeats(rule.Count("seats")),
        [nameof(SeatingRule.EveryOtherSeat)] = _ => SeatingRule.EveryOtherSeat(),
        [nameof(SeatingRule.EveryOtherRow)] = _ => SeatingRule.EveryOtherRow(),
        [nameof(SeatingRule.Together)] = rule => SeatingRule.Together(rule.People()),
        [nameof(SeatingRule.Parties)] = rule => rule.Parties(rule.Flag("sideBySide")),
        [nameof(SeatingRule.Beside)] = rule => SeatingRule.Beside(rule.Exactly(2)[0], rule.Exactly(2)[1]),
        [nameof(SeatingRule.NextTo)] = rule => SeatingRule.NextTo(rule.Exactly(2)[0], rule.Exactly(2)[1]),
        [nameof(SeatingRule.Near)] = rule => SeatingRule.Near(rule.Exactly(2)[0], rule.Exactly(2)[1]),
        [nameof(SeatingRule.NoneAlone)] = _ => SeatingRule.NoneAlone(),
        [nameof(SeatingRule.Balance)] = rule => rule.ByColumn(SeatingRule.Balance, SeatingRule.Balance),
        [nameof(SeatingRule.Apart)] = rule => SeatingRule.Apart(rule.People()),
        [nameof(SeatingRule.NoNeighborsShare)] = rule => rule.ByColumn(SeatingRule.NoNeighborsShare, SeatingRule.NoNeighborsShare),
        [nameof(SeatingRule.NoneAroundShare)] = rule => rule.ByColumn(SeatingRule.NoneAroundShare, SeatingRule.NoneAroundShare),
        [nameof(SeatingRule.MinDistance)] = rule => rule.Distance("seats", SeatingRule.MinDistance, SeatingRule.MinDistance),
        [nameof(SeatingRule.MinMeters)] = rule => rule.Distance("meters", SeatingRule.MinMeters, SeatingRule.MinMeters),
        [nameof(SeatingRule.NewPartners)] = rule => SeatingRule.NewPartnersAfter(rule.History.Partners()),
        [nameof(SeatingRule.NewNeighbors)] = rule => SeatingRule.NewNeighborsAfter(rule.History.Partners()),
        [nameof(SeatingRule.RotateRows)] = rule => SeatingRule.RotateRowsAfter(rule.History.Depths()),
        [nameof(SeatingRule.NewSeats)] = rule => SeatingRule.NewSeatsAfter(rule.History.Seats()),
        [nameof(SeatingRule.InBackRows)] = rule => SeatingRule.InBackRows(rule.Count("rows"), rule.People()),
        [nameof(SeatingRule.WithOneOf)] = rule => SeatingRule.WithOneOf(rule.People().FirstOrDefault(""), rule.People().Skip(1)),
        [nameof(SeatingRule.WithOneOfColumns)] = rule => SeatingRule.WithOneOfColumns(rule.Texts("columns")),
        [nameof(SeatingRule.NearTo)] = rule => SeatingRule.NearTo(rule.Text("place"), rule.People()),
        [nameof(SeatingRule.FarFrom)] = rule => SeatingRule.FarFrom(rule.Text("place"), rule.People()),
        [nameof(SeatingRule.BalanceAverage)] = rule => SeatingRule.BalanceAverage(rule.Text("column")),
        [nameof(SeatingRule.AtLeastPerTable)] = rule => SeatingRule.AtLeastPerTable(rule.Count("count")),
        [nameof(SeatingRule.ForEachSeat)] = rule => SeatingRule.ForEachSeat(rule.Text("name"), (person, _) => NotSaved(person)),
        [nameof(SeatingRule.ForEachPair)] = rule => SeatingRule.ForEachPair(rule.Text("name"), (person, _) => NotSaved(person)),
        [nameof(SeatingRule.ForEachTable)] = rule => SeatingRule.ForEachTable(rule.Text("name"), NotSaved),
        [nameof(SeatingRule.ForEachPerson)] = rule => SeatingRule.ForEachPerson(rule.Text("name"), (person, _) => NotSaved(person)),
        [nameof(SeatingRule.SeatCost)] = rule => SeatingRule.SeatCost(rule.Text("name"), NoCost),
        [nameof(SeatingRule.PairCost)] = rule => SeatingRule.PairCost(rule.Text("name"), NoCost),
        [nameof(SeatingRule.TableCost)] = rule => SeatingRule.TableCost(rule.Text("name"), people => NoCost(people, people)),
        [nameof(SeatingRule.PersonCost)] = rule => SeatingRule.PersonCost(rule.Text("name"), NoCost),
    };

    private HistoryFormat History => new(node, roster, rooms);

    /// <exception cref="JsonFileException">It is no rule.</exception>
    public SeatingRule Read()
    {
        var name = Text(RuleFormat.Name);
        if (!Kinds.TryGetValue(name, out var read))
        {
            var advice = Spelling.Offer(Spelling.Nearest(name, Kinds.Keys), "name a method of SeatingRule");
            throw node.Error($"there is no rule {MessageText.Quote(name)}; {advice}");
        }

        try
        {
            return Weighted(AsFarAsSaved(read(this)));
        }
        catch (ArgumentOutOfRangeException exception)
        {
            throw node.Error($"{name} cannot have that number for {exception.ParamName}; give one that it takes in code");
        }
    }

    // These only let a method make its call. The rule that is kept has no function.
    private static bool NotSaved(object argument) => throw new UnreachableException();

    private static double NoCost(object first, object second) => throw new UnreachableException();

    private SeatingRule AsFarAsSaved(SeatingRule rule)
    {
        var call = rule.Call;
        List<string> keys =
        [
            RuleFormat.Name,
            .. call.Arguments.Select(argument => argument.Key),
            RuleFormat.Weight,
            RuleFormat.Each,
            RuleFormat.Cost,
        ];
        node.WithOnly(call.LooksBack ? [.. keys, RuleFormat.History] : keys, Owner);

        var isWhole = !call.HasFunction && !(call.LooksBack && node[RuleFormat.History] is null);
        return isWhole ? rule : SeatingRule.Unsaved(call, rule.Weight);
    }

    private SeatingRule Weighted(SeatingRule rule)
    {
        if (node[RuleFormat.Weight]?.AsDecimal(RuleFormat.Weight) is not { } weight)
        {
            return rule;
        }

        return Flag(RuleFormat.Each) ? rule.PreferEach(weight) : rule.Prefer(weight);
    }

    private SeatingRule Parties(bool sideBySide) =>
        ByColumn(column => SeatingRule.Parties(column, sideBySide), key => SeatingRule.Parties(key, sideBySide));

    private SeatingRule ByColumn(Func<string, SeatingRule> byColumn, Func<Func<RosterEntry, bool>, SeatingRule> byFunction) =>
        Flag(RuleArgument.FunctionKey) ? byFunction(NotSaved) : byColumn(Text("column"));

    private SeatingRule Distance(string key, Func<double, SeatingRule> ofEveryone, Func<double, string[], SeatingRule> ofSome)
    {
        var distance = node.Require(key, Owner).AsDecimal(key);
        return node[RuleFormat.People] is null ? ofEveryone(distance) : ofSome(distance, People());
    }

    private string Text(string key) => node.Require(key, Owner).AsText(key);

    private string? OptionalText(string key) => node[key]?.AsText(key);

    private int Count(string key) => node.Require(key, Owner).AsNumber(key);

    private bool Flag(string key) => node[key]?.AsFlag(key) ?? false;

    /// <summary>Within one file an id is sure to mean its person, so it is handed on from them.</summary>
    private string[] People() =>
        Array.ConvertAll(Texts(RuleFormat.People), text => roster.IndexOfId(text) is { } index ? roster.People[index].Id : text);

    private string[] Texts(string key) => [.. node.Require(key, Owner).AsList(key).Select(text => text.AsText("each of " + key))];

    private string[] Exactly(int count)
    {
        var people = People();
        return people.Length == count ? people : throw node.Error($"{Owner} takes {Wording.People(count)}, and no more or fewer");
    }
}
