using Sitdown.Exams;
using static Sitdown.Planning.Tests.Exams.Weeks;
using static Sitdown.Planning.Tests.Plans.Scene;

namespace Sitdown.Planning.Tests.Exams;

public class SessionTests
{
    private static readonly SeatingChart Gym = Hall(4, 3, "Gym");
    private static readonly ExamOptions QuarterForAda = new() { ExtraTime = person => person.GivenName == "Ada" ? 0.25 : 0 };

    [Fact]
    public void Papers_that_only_touch_are_two_sessions_until_extra_time_joins_them()
    {
        ExamPaper[] papers = [Paper("B", 10.5), Paper("A", 9, 90), Paper("Unused", 8, 600)];
        var roster = Entries("Ada Li A", "Bo Wu B");

        Assert.Equal(
            ["2027-06-14 09:00 to 10:30: A", "2027-06-14 10:30 to 11:30: B"],
            SessionsOf(ExamSchedule.Create(Gym, roster, papers))
        );
        var joined = ExamSchedule.Create(Gym, roster, papers, options: QuarterForAda);
        Assert.Equal(["2027-06-14 09:00 to 11:30: A, B"], SessionsOf(joined));
        Assert.Equal(Monday.AddHours(10).AddMinutes(53), joined.Sittings[0].End);
        Assert.Empty(joined.Clashes);
    }

    [Fact]
    public void A_clash_is_sat_in_turn_at_one_desk_and_may_join_the_next_session()
    {
        ExamPaper[] papers = [Paper("A", 9), Paper("B", 9), Paper("C", 11), Paper("D", 14)];

        var week = ExamSchedule.Create(Gym, Entries("Ada Li b a D", "Bo Wu A C"), papers, options: QuarterForAda);

        Assert.Equal(["2027-06-14 09:00 to 12:00: A, B, C", "2027-06-14 14:00 to 15:15: D"], SessionsOf(week));
        var clash = Assert.Single(week.Clashes);
        Assert.Equal("Ada Li: A, B", clash.ToString());
        Assert.Equal(
            [(9, 10.25), (10.25, 11.5)],
            clash.Sittings.Select(own => (own.Start.TimeOfDay.TotalHours, own.End.TimeOfDay.TotalHours))
        );
        Assert.Equal(["A; B", "A; C"], week.Sessions[0].Plan.Roster.People.Select(person => person["Paper"]));
        Assert.Equal([1, 1], week.DeskCounts());
    }

    [Fact]
    public void An_unknown_paper_is_an_error_with_its_entries()
    {
        var error = Assert.Throws<SeatingPlanException>(() =>
            ExamSchedule.Create(Gym, Entries("Ada Li A X", "Bo Wu x", "Cem Ak A"), [Paper("A", 9)])
        );

        Assert.Equal(
            "the timetable lacks 'X' (2 entries, first of Ada Li); it has A; add what is missing, or correct the entries",
            error.Message
        );
        Assert.Equal(["Ada Li", "Bo Wu"], error.People.Select(person => person.Name));
    }

    [Fact]
    public void A_session_that_does_not_fit_is_an_error_with_the_numbers_and_with_what_joined_it()
    {
        ExamPaper[] papers = [Paper("A", 9), Paper("B", 9), Paper("C", 10.5)];

        var message = Refusal(() => ExamSchedule.Create(Hall(2, 1), Entries("Ada Li A B", "Bo Wu C", "Cem Ak C"), papers));

        Has(message, "the session of 2027-06-14 09:00 (A, B, C), which is one because Ada Li sits B until 11:00: ");
        Has(message, "2 usable seats for 3 people");
    }

    [Fact]
    public void What_is_given_wrongly_is_named()
    {
        string Refused(ExamOptions options) =>
            Refusal(() => ExamSchedule.Create(Gym, Entries("Ada Li A"), [Paper("A", 9)], options: options));

        Has(Refused(new() { ExtraTime = _ => 25 }), "gives 25 for Ada Li; give a share from 0 to 3, such as 0.25");
        Has(Refused(new() { ClosedRooms = [new("Gmy", Monday.AddYears(1))] }), "'Gmy', which is no room's title; the rooms are 'Gym'");
        Has(Refused(new() { ClosedRooms = [new("Gym", Monday, Monday)] }), "not after it closes");
        Has(Refused(new() { Plan = new() { PaperColumn = "Exam" } }), "no column 'Exam', but 'Paper'");
        Has(Refusal(() => ExamSchedule.Create(Gym, Entries("Ada Li A"), [Paper("A", 9), Paper("a", 11)])), "'a' twice");
        Has(Refusal(() => ExamSchedule.Create(Gym, Entries("Ada Li A"), [Paper("A", 9, 0)])), "lasts 0 minutes");
        Has(Refusal(() => ExamSchedule.Create(Gym, Entries("Ada Li"), [Paper("A", 9)])), "nobody has a paper");
    }

    [Fact]
    public void Entries_may_share_a_cell_name_a_title_and_stand_under_another_header()
    {
        var roster = Roster.From([new RosterEntry("7", "Ada Li").With("Klausur", "ma 1, Physik")]);
        ExamPaper[] papers = [Paper("MA1", 9), Paper("PH1", 14) with { Title = "Physik" }];

        var week = ExamSchedule.Create(Gym, roster, papers, options: new() { Plan = new() { PaperColumn = "klausur" } });

        Assert.Equal(["MA1", "PH1"], week.Sessions.Select(session => session.Plan.Roster.People[0]["Klausur"]));
    }

    [Fact]
    public void Rules_that_name_people_hold_among_those_who_are_there()
    {
        var roster = Entries("Ada Li A B", "Bo Wu A C", "Cem Ak A B C", "Dina Oz C", "Eva Ek");
        SeatingRule[] rules =
        [
            SeatingRule.At("Ada", "A1"),
            SeatingRule.Beside("Ada", "Bo"),
            SeatingRule.Apart("Bo", "Cem", "Dina", "Eva"),
            SeatingRule.WithOneOf("Eva", "Ada"),
            SeatingRule.InBackRows(1, "Dina", "Cem"),
        ];

        var week = ExamSchedule.Create(Gym, roster, [Paper("A", 9), Paper("B", 11), Paper("C", 14)], rules);

        Assert.Equal([1, 1, 1, 1], week.DeskCounts());
        Assert.Equal(["A1", "A2"], week.Sittings.Take(2).Select(sitting => sitting.Seat.Label));
        Assert.Empty(week.Sessions[2].Plan.Check(SeatingRule.Apart("Bo", "Cem", "Dina"), SeatingRule.InBackRows(1, "Dina", "Cem")));
        Assert.Equal(week.Saved(), Loaded(week.Saved()).Saved());
        Has(Refusal(() => ExamSchedule.Create(Gym, roster, week.Papers, [SeatingRule.At("Adda", "A1")])), "'Adda'");
    }

    [Fact]
    public void A_cell_may_name_someone_who_is_away()
    {
        var roster = Roster.From(
            Entries("Ada Li A B", "Bo Wu A").People.Select(person => person.With("With", person.Id == "4001" ? "Bo" : ""))
        );

        var week = ExamSchedule.Create(Gym, roster, [Paper("A", 9), Paper("B", 11)], [SeatingRule.WithOneOfColumns("With")]);

        Assert.Contains(week.Sittings[1].Seat, week.Sittings[0].Seat.Neighbors);
    }

    [Fact]
    public void A_paper_with_a_room_of_its_own_costs_its_candidates_one_more_desk_and_no_other()
    {
        SeatingRule[] rules = [SeatingRule.ReserveRoom("Lab", person => person.Is("Paper", "IT"))];
        ExamPaper[] papers = [Paper("A", 9), Paper("IT", 11), Paper("B", 11), Paper("C", 14)];

        var week = ExamSchedule.Create([Hall(2, 1, "Lab"), Gym], Entries("Ada Li A IT C", "Bo Wu A B C"), papers, rules);

        Assert.Equal([2, 1], week.DeskCounts());
        Assert.Equal(["IT"], week.Sittings.Where(sitting => sitting.Room.Title == "Lab").Select(sitting => sitting.Paper.Code));
    }

    private static IEnumerable<string> SessionsOf(ExamSchedule week) => week.Sessions.Select(session => session.ToString());
}
