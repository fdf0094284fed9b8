using static Sitdown.Planning.Tests.Plans.Scene;
using static Sitdown.SeatingRule;

namespace Sitdown.Planning.Tests.Plans;

/// <summary>After each step of a random history everyone has their own seat, rule and details, or an error has named the cause.</summary>
public class HistoryTests
{
    private const int Histories = 200;
    private const int Steps = 25;

    [Fact]
    public void Nobody_is_mixed_up_or_lost()
    {
        var refusals = new List<(IdKind Ids, string Message)>();
        for (var seed = 0; seed < Histories; seed++)
        {
            new Run(seed, refusals).Play();
        }

        // Errors must not be the easy way out: lasting ids need none, and the other lists few.
        Assert.DoesNotContain(refusals, refusal => refusal.Ids == IdKind.Lasting);
        Assert.InRange(refusals.Count, 1, Histories * Steps / 8);
        Assert.All(refusals, refusal => Assert.Matches("cannot be told apart|it is open wh|was that of", refusal.Message));
    }

    private sealed class Run
    {
        private readonly int _seed;
        private readonly List<(IdKind, string)> _refusals;
        private readonly Random _random;
        private readonly Dictionary<int, (int Spot, int Place)> _seats = [];
        private readonly HashSet<int> _noted = [];
        private RandomHistory _truth;
        private SeatingPlan _plan;

        public Run(int seed, List<(IdKind, string)> refusals)
        {
            _seed = seed;
            _refusals = refusals;
            _random = new Random(seed);
            _truth = RandomHistory.Start(_random);
            _plan = Create(_truth, Seed(seed));
        }

        private int RuledPerson => Array.FindIndex(_truth.People, person => person.Key == 0);

        public void Play()
        {
            for (var step = 0; step < Steps; step++)
            {
                GiveNotes();
                switch (_random.Next(5))
                {
                    case 0:
                        _plan = _plan.Reloaded();
                        break;
                    case 1:
                        Edit();
                        break;
                    default:
                        Change(_truth.Next(_random));
                        break;
                }

                Verify($"seed {_seed}, step {step}");
            }
        }

        private static SeatingPlan Create(RandomHistory truth, PlanOptions options)
        {
            var roster = truth.ToRoster();
            var ruled = roster.People[Array.FindIndex(truth.People, person => person.Key == 0)];
            var hasNamesake = roster.People.Count(person => person.Name == ruled.Name) > 1;
            return SeatingPlan.Create(truth.ToRoom(), roster, [NeedsTag("wheelchair", hasNamesake ? ruled.Id : ruled.Name)], options);
        }

        /// <summary>Newcomers get their note on the chart of the plan, as a user would give it.</summary>
        private void GiveNotes()
        {
            var lacking = _truth.People.Zip(_plan.Assignments).Where(each => _noted.Add(each.First.Key)).ToList();
            if (lacking.Count > 0)
            {
                var notes = lacking.ToDictionary(
                    each => each.Second.Seat.Label,
                    each => new SeatOptions { Note = $"note {each.First.Key}" }
                );
                var rule = NeedsTag("wheelchair", _plan.Roster.People[RuledPerson].Id);
                _plan = SeatingPlan.FromCharts(_plan.Charts[0].WithSeats(notes), _plan.Roster).WithRules(rule);
            }
        }

        private void Edit()
        {
            var mover = _random.Next(_truth.People.Length);
            var from = _plan.Assignments[mover];
            var to = _plan.Charts[0].Seats[_random.Next(_plan.Charts[0].Seats.Count)];
            var other = _plan.Assignments.ToList().FindIndex(seated => seated.Seat == to);
            SeatingPlan Edited() =>
                other < 0 ? _plan.Move(from.Person.Id, to.Label) : _plan.Swap(from.Person.Id, _plan.Roster.People[other].Id);
            if ((mover == RuledPerson && to.Tags.Count == 0) || (other == RuledPerson && from.Seat.Tags.Count == 0))
            {
                Assert.Contains("NeedsTag", Refusal(Edited), StringComparison.Ordinal);
                return;
            }

            _plan = Edited();
            _seats[_truth.People[mover].Key] = RandomHistory.Where(to);
            if (other >= 0)
            {
                _seats[_truth.People[other].Key] = RandomHistory.Where(from.Seat);
            }
        }

        private void Change(RandomHistory next)
        {
            var hasSamePeopleAndRoom = next.Spots == _truth.Spots && next.People.Length == _truth.People.Length;
            var lostSpots = _truth.Spots.Except(next.Spots).ToList();
            if (_seats.TryGetValue(0, out var ruled) && lostSpots.Contains(ruled.Spot))
            {
                // Somebody else may then have to make way.
                _seats.Keys.Where(key => _seats[key].Place == 0).ToList().ForEach(key => _seats.Remove(key));
            }

            try
            {
                var replanned = Create(next, After(_plan));
                _plan = hasSamePeopleAndRoom && _random.Next(2) == 0 ? _plan.WithRoster(next.ToRoster()) : replanned;
                _truth = next;
                _seats.Keys.Where(key => lostSpots.Contains(_seats[key].Spot)).ToList().ForEach(key => _seats.Remove(key));
            }
            catch (SeatingPlanException error)
            {
                _refusals.Add((next.Ids, error.Message));
            }
        }

        private void Verify(string context)
        {
            Assert.Equal(_truth.People.Length, _plan.Counts()[0]);
            foreach (var (person, seated) in _truth.People.Zip(_plan.Assignments))
            {
                var where = RandomHistory.Where(seated.Seat);
                string?[] notes =
                [
                    _noted.Contains(person.Key) ? $"note {person.Key}" : null,
                    where.Place == 0 ? RandomHistory.NoteOfSeat(where.Spot) : null,
                ];
                var expected = (
                    context,
                    $"{person.Given} {person.Family}",
                    _seats.GetValueOrDefault(person.Key, where),
                    string.Join("; ", notes.OfType<string>())
                );
                Assert.Equal(expected, (context, seated.Seat.Name!, where, seated.Seat.Note ?? ""));
                _seats[person.Key] = where;
            }

            Assert.Contains("wheelchair", _plan.Assignments[RuledPerson].Seat.Tags);
        }
    }
}
