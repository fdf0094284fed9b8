using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

/// <summary>A small week drawn by lot, with clashes, extra time, shared desks, a closed room and rules.</summary>
internal sealed class RandomWeek
{
    public RandomWeek(int seed)
    {
        var random = new Random(seed);
        double[] hours = [9, 9, 9.5, 11, 13.5, 13.5];
        Papers =
        [
            .. Enumerable
                .Range(0, random.Next(4, 11))
                .Select(index => Paper($"P{index}", hours[random.Next(6)], 15 * random.Next(3, 9), random.Next(3))),
        ];
        Roster = Roster.From(Enumerable.Range(0, random.Next(20, 45)).Select(Candidate));
        IsMixed = random.Next(2) == 0;

        // The hall alone holds everyone, even if all sit one paper.
        Rooms = [Hall(random.Next(2, 6), 4, "Gym"), Hall(IsMixed ? 15 : 7, 6, "Hall"), Hall(4, 4, "Quiet")];
        Closure = new RoomClosure("Gym", Monday.AddDays(random.Next(4)), Monday.AddDays(4));
        Rules =
        [
            SeatingRule.ReserveRoom("Quiet", person => ShareOf(person) > 0),
            SeatingRule.InFrontRows(1, "0002"),
            SeatingRule.Apart("0003", "0004", "0005"),
            .. IsMixed ? [SeatingRule.NoNeighborsShare("Paper")] : Array.Empty<SeatingRule>(),
        ];
        Options = new ExamOptions
        {
            ExtraTime = ShareOf,
            ClosedRooms = [Closure],
            Plan = new PlanOptions
            {
                Seed = seed,
                Versions = ["A", "B"],
                ReserveSeats = random.Next(2),
                Fill = (RoomFill)random.Next(4),
                Packing = (PlanPacking)random.Next(3),
                Sequence = (PlanSequence)random.Next(4),
            },
        };

        RosterEntry Candidate(int number) =>
            new RosterEntry($"{number + 1:0000}", "Ada", FamilyName(number)).WithValues(
                "Paper",
                Papers.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).Select(paper => paper.Code)
            );
    }

    public ExamPaper[] Papers { get; }

    public Roster Roster { get; }

    public SeatingChart[] Rooms { get; }

    public SeatingRule[] Rules { get; }

    public ExamOptions Options { get; }

    public RoomClosure Closure { get; }

    public bool IsMixed { get; }

    public static double ShareOf(RosterEntry person) => person.Id.EndsWith('7') ? 0.25 : 0;

    public ExamSchedule Create() => ExamSchedule.Create(Rooms, Roster, Papers, Rules, Options);
}
