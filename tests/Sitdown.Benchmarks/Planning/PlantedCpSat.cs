using Google.OrTools.Sat;
using Sitdown.Planning.Tests.Planted;

namespace Sitdown.Benchmarks.Planning;

/// <summary>
/// A planted problem for OR-Tools' CP-SAT, which may use every core. It gets the smaller model where there is one: parties and tables in
/// place of people and seats, and a count in place of people who are alike.
/// </summary>
internal sealed class PlantedCpSat(PlantedProblem problem)
{
    private readonly CpModel _model = new();

    /// <summary>Whether it found a plan in the time, and how long it took by the clock, without building the model.</summary>
    public (bool IsSolved, double Seconds) Solve(int seed, double seconds)
    {
        if (problem.Bins is { } bins)
        {
            ModelTables(bins);
        }
        else
        {
            ModelSeats();
        }

        using var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{seconds:0.000} random_seed:{seed}" };
        var status = solver.Solve(_model);
        if (status is CpSolverStatus.Infeasible or CpSolverStatus.ModelInvalid)
        {
            throw new InvalidOperationException($"the model of a problem that has a plan is {status}");
        }

        return (status != CpSolverStatus.Unknown, solver.WallTime());
    }

    private void ModelTables(int[][] bins)
    {
        // The generator lists parties table by table, which would give the hidden seating away.
        var single = problem.People.Except(problem.Parties.SelectMany(party => party)).Select(person => new[] { person });
        var units = problem.Parties.Concat(single).OrderBy(unit => unit.Min()).ToArray();
        var sitsIn = Array.ConvertAll(units, _ => Array.ConvertAll(bins, _ => _model.NewBoolVar("")));
        var choicesOf = units.Zip(sitsIn).SelectMany(unit => unit.First.Select(person => (person, unit.Second))).ToDictionary();
        Array.ForEach(sitsIn, choices => _model.AddExactlyOne(choices));
        for (var bin = 0; bin < bins.Length; bin++)
        {
            LinearExpr Count(Func<int, bool> isCounted) =>
                LinearExpr.WeightedSum(sitsIn.Select(choices => choices[bin]), units.Select(unit => unit.Count(isCounted)));

            var seats = bins[bin].Length;
            var isFull = problem.Hidden.Length == problem.Seats.Length;
            _model.AddLinearConstraint(Count(_ => true), isFull ? seats : 0, seats);
            if (problem.IsNoneAlone)
            {
                _model.Add(Count(_ => true) != 1);
            }

            foreach (var keys in problem.BalancedKeys)
            {
                foreach (var (key, total) in keys.CountBy(key => key))
                {
                    _model.Add(Count(person => keys[person] == key) == seats * total / keys.Length);
                }
            }

            foreach (var (numbers, least, most) in problem.TableSums)
            {
                var sums = units.Select(unit => unit.Sum(person => numbers[person]));
                _model.AddLinearConstraint(LinearExpr.WeightedSum(sitsIn.Select(choices => choices[bin]), sums), least, most);
            }

            foreach (var (first, second) in problem.NotAtOneTable)
            {
                _model.AddBoolOr([choicesOf[first][bin].Not(), choicesOf[second][bin].Not()]);
            }
        }
    }

    private void ModelSeats()
    {
        int[] seats = [.. problem.AllSeats];
        var domains = problem.Domains.ToLookup(domain => domain.Person, domain => domain.Allows);
        var paired = problem.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).ToHashSet();
        bool Allows(int person, int seat) => domains[person].All(allows => allows(seat));
        string KindOf(int person)
        {
            var keys = problem.Separations.Select(separation => separation.Keys[person]);
            var allowed = seats.Where(seat => Allows(person, seat));
            return paired.Contains(person) || problem.Company.Count > 0
                ? $"{person}"
                : $"{string.Join(' ', keys)}/{string.Join(' ', allowed)}";
        }

        var kinds = problem.People.GroupBy(KindOf).ToList();
        var sitsOn = kinds.ToDictionary(kind => kind.First(), _ => Array.ConvertAll(seats, _ => _model.NewBoolVar("")));
        foreach (var kind in kinds)
        {
            var choices = sitsOn[kind.First()];
            _model.Add(LinearExpr.Sum(choices) == kind.Count());
            _model.AddBoolAnd(seats.Where(seat => !Allows(kind.First(), seat)).Select(seat => choices[seat].Not()));
        }

        foreach (var seat in seats)
        {
            var takers = sitsOn.Values.Select(choices => choices[seat]);
            _ = seats.Length == problem.Hidden.Length ? _model.AddExactlyOne(takers) : _model.AddAtMostOne(takers);
            ModelCloseness(sitsOn, seat, Array.FindAll(seats, other => other != seat));
        }
    }

    private void ModelCloseness(Dictionary<int, BoolVar[]> sitsOn, int seat, int[] others)
    {
        foreach (var (keys, areClose) in problem.Separations)
        {
            foreach (var other in others.Where(other => other < seat && areClose(seat, other)))
            {
                foreach (var sameKey in sitsOn.GroupBy(kind => keys[kind.Key], kind => kind.Value))
                {
                    _model.AddAtMostOne(sameKey.SelectMany(choices => new[] { choices[seat], choices[other] }));
                }
            }
        }

        foreach (var (lists, areClose, isOnlyCompany) in problem.Company)
        {
            // Every seat is taken, so each close one has somebody of the list, or at least one of them has.
            var close = Array.FindAll(others, other => areClose(seat, other));
            foreach (
                var (person, seats) in problem.People.SelectMany(person =>
                    close.Chunk(isOnlyCompany ? 1 : close.Length).Select(seats => (person, seats))
                )
            )
            {
                var listed = seats.SelectMany(other => lists[person].Select(friend => (ILiteral)sitsOn[friend][other]));
                _model.AddBoolOr(listed.Append(sitsOn[person][seat].Not()));
            }
        }

        foreach (var (first, second, areClose, mustBeClose) in problem.Pairs)
        {
            foreach (var (one, partner) in new[] { (first, second), (second, first) })
            {
                var close = others.Where(other => areClose(seat, other)).Select(other => (ILiteral)sitsOn[partner][other]);
                var here = sitsOn[one][seat];
                _ = mustBeClose ? _model.AddBoolOr(close.Append(here.Not())) : _model.AddAtMostOne(close.Append(here));
            }
        }
    }
}
