using System.Globalization;
using ExcelDataReader;
using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;

namespace Sitdown.Planning.Tests.Exams;

/// <summary>Judges random weeks with none of the code that made them.</summary>
public class RandomWeekTests
{
    [Fact]
    public void Each_entry_is_sat_once_with_nobody_in_two_places_and_every_rule_kept()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var given = new RandomWeek(seed);
            var week = given.Create();
            Check(given, week);

            var loaded = Loaded(week.Saved());
            Assert.Equal(week.Sittings.Select(own => $"{own} {own.Version}"), loaded.Sittings.Select(own => $"{own} {own.Version}"));
            var again = ExamSchedule.Create(given.Rooms, given.Roster, given.Papers, given.Rules, given.Options with { Previous = loaded });
            Assert.Empty(again.ChangesSince(loaded));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_page_and_the_workbook_agree_with_the_plan(int seed)
    {
        var week = new RandomWeek(seed).Create();

        CheckWorkbook(week);
        CheckTimetables(week);
        var clashes = week.ToClashList().Text();
        Assert.NotEmpty(week.Clashes);
        Assert.All(week.Clashes.SelectMany(clash => clash.Sittings), own =>
            Has(clashes, $"|{own.Person.ListName}|{own.Place()}|{own.Paper}|{Times(own)}|")
        );
        foreach (var session in week.Sessions)
        {
            CheckPages(session);
        }
    }

    private static void Check(RandomWeek given, ExamSchedule week)
    {
        var entries = given.Roster.People.SelectMany(person => person.ValuesOf("Paper").Select(paper => (person.Id, paper)));
        Assert.Equal(entries.Order(), week.Sittings.Select(own => (own.Person.Id, own.Paper.Code)).Order());
        foreach (var one in week.Sittings)
        {
            var others = week.Sittings.Where(other => other != one).ToList();
            var before = others.Where(other => other.Person == one.Person && other.Start < one.Start).Select(other => other.End);
            Assert.Equal(before.Append(one.Paper.Start).Max(), one.Start);
            Assert.Equal(
                Math.Ceiling(one.Paper.Duration.TotalMinutes * (1 + RandomWeek.ShareOf(one.Person))),
                (one.End - one.Start).TotalMinutes
            );
            Assert.True(
                one.Start == one.Paper.Start || week.Clashes.Any(clash => clash.Person == one.Person && clash.Papers.Contains(one.Paper))
            );

            var meanwhile = others.FindAll(other => other.Start < one.End && one.Start < other.End);
            Assert.DoesNotContain(meanwhile, other =>
                other.Person == one.Person || other.Place() == one.Place() || other.Session != one.Session
            );
            CheckRules(given, one, [.. one.Session.Sittings.Where(other => other.Person != one.Person && other.Room == one.Room)]);
        }
    }

    private static void CheckRules(RandomWeek given, ExamSitting one, List<ExamSitting> inRoom)
    {
        int Across(ExamSitting other) => Math.Abs(other.Seat.Column - one.Seat.Column);
        int Along(ExamSitting other) => Math.Abs(other.Seat.Row - one.Seat.Row);
        static bool IsKeptApart(ExamSitting own) => own.Person.Id is "0003" or "0004" or "0005";

        Assert.Equal(RandomWeek.ShareOf(one.Person) > 0, one.Room.Title == "Quiet");
        Assert.False(one.Room.Title == given.Closure.Room && one.End > given.Closure.From);
        Assert.True(one.Person.Id != "0002" || one.Seat.Row == one.Room.Seats.Max(seat => seat.Row));
        Assert.InRange(inRoom.DistinctBy(other => other.Person).Count() + 1, 1, one.Room.Seats.Count - given.Options.Plan.ReserveSeats);
        Assert.DoesNotContain(inRoom, other => IsKeptApart(one) && IsKeptApart(other) && Across(other) <= 1 && Along(other) <= 1);
        Assert.DoesNotContain(inRoom, other => given.IsMixed && other.Paper == one.Paper && Across(other) + Along(other) == 1);
        Assert.DoesNotContain(inRoom, other =>
            (other.Paper, other.Version) == (one.Paper, one.Version) && Across(other) + Along(other) == 1
        );
        Assert.Equal(one.Person.Name, one.Seat.Name);
    }

    private static void CheckWorkbook(ExamSchedule week)
    {
        using var folder = new ScratchFolder();
        week.SaveTable(folder.PathOf("seats.xlsx"));
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(folder.PathOf("seats.xlsx")));
        var rows = new List<string>();
        for (reader.Read(); reader.Read(); )
        {
            var texts = Enumerable.Range(3, 6).Select(reader.GetString);
            rows.Add($"{reader.GetString(0)} {reader.GetDateTime(1):s} {reader.GetDateTime(2):s} {string.Join(' ', texts)}");
        }

        var expected = week.Sittings.Select(own =>
            $"{own.Paper} {own.Start:s} {own.End:s} {own.Room.Title} {own.Seat.Label} {own.Person.Id} {own.Person.Name} {own.Version}"
        );
        Assert.Equal(expected.Order(StringComparer.Ordinal), rows.Order(StringComparer.Ordinal));
    }

    private static void CheckTimetables(ExamSchedule week)
    {
        var expected =
            from person in week.Roster.People.OrderBy(person => person.FamilyName, StringComparer.Ordinal)
            let rows = from own in week.Sittings
            where own.Person == person
            orderby own.Start
            select $"{own.Start.ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture)}|{Times(own)}|{own.Paper}|{own.Place()}|"
            select $"|{person.ListName}|Exam timetable|Date|Start|End|Paper|Seat|{string.Concat(rows)}";
        Assert.Equal(expected, week.ToTimetables().Pages());
    }

    private static void CheckPages(ExamSession session)
    {
        var text = Enum.GetValues<PlanPages>()
            .Where(kind => kind != PlanPages.All && ExamSchedule.UsualPages.HasFlag(kind))
            .ToDictionary(kind => kind, kind => new Lazy<List<string>>(() => session.ToDocument(kind).Pages()));
        string Of(PlanPages kind, string room) =>
            string.Concat(text[kind].Value.Where(page => page.Contains($"|{room}|", StringComparison.Ordinal)));
        foreach (var inRoom in session.Sittings.GroupBy(own => own.Room.Title!))
        {
            var room = inRoom.Key;
            foreach (var paper in inRoom.GroupBy(own => own.Paper))
            {
                Has(
                    Of(PlanPages.CoverSheet, room),
                    $"|{paper.Key}|{paper.Count()}|{paper.Key.Duration.TotalMinutes}|{paper.Key.Start:HH:mm}|{paper.Key.End:HH:mm}|"
                );
                Has(Of(PlanPages.DoorSign, room), paper.Key.Code);
            }

            var counts = inRoom
                .CountBy(own => $"{own.Paper}  ·  Version {own.Version}")
                .OrderBy(count => count.Key, StringComparer.Ordinal);
            var rows = string.Concat(counts.Select(count => $"{count.Key}|{count.Value}|"));
            Has(Of(PlanPages.Counts, room), $"|{inRoom.Count()}|{rows}");
            Has(Of(PlanPages.CoverSheet, room), $"|{rows}Total|{inRoom.Count()}|");
            foreach (var own in inRoom.GroupBy(own => own.Person))
            {
                CheckCandidate([.. own], kind => Of(kind, room));
            }
        }
    }

    private static void CheckCandidate(ExamSitting[] own, Func<PlanPages, string> textOf)
    {
        var (person, seat, version) = (own[0].Person, own[0].Seat.Label, own[0].Version);
        var papers = string.Join("; ", own.Select(each => each.Paper));
        Has(textOf(PlanPages.RoomFinder), $"|{person.ListName}|{own[0].Room.Title}|{seat}|");
        Has(textOf(PlanPages.DoorList), $"|{person.ListName}|{seat}|");
        Has(textOf(PlanPages.SignatureSheet), $"|{seat}|{person.ListName}|{papers}|{version}|");
        Has(textOf(PlanPages.DeskCards), $"|{person.Name}|Paper: {papers}  ·  Version: {version}|{seat}|");
        Assert.Matches(
            $@"\|{person.Name}\|Paper: {own[0].Paper} \({own[0].Start:HH:mm}–{own[0].End:HH:mm}\).{{0,60}}\|Seat\|{seat}\|",
            textOf(PlanPages.Slips)
        );
        Assert.All([PlanPages.ChartFromFront, PlanPages.ChartFromBack], kind =>
            Assert.Matches($@"{person.FamilyName}\|{version}\|", textOf(kind))
        );
        Assert.All(own.Where(each => each.HasOwnTimes), each =>
            Has(textOf(PlanPages.CoverSheet), $"|{person.ListName}|{seat}|{each.Paper}|{Times(each)}|")
        );
    }

    private static string Times(ExamSitting sitting) => FormattableString.Invariant($"{sitting.Start:HH:mm}|{sitting.End:HH:mm}");
}
