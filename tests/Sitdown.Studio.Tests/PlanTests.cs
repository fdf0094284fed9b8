using Sitdown.Studio.Editing;
using Sitdown.Studio.Sessions;

namespace Sitdown.Studio.Tests;

public sealed class PlanTests : IDisposable
{
    private readonly Project _project = new();

    public PlanTests() => Plans.Class().Save(PlanFile);

    private string PlanFile => _project.PathOf("7b.json");

    [Fact]
    public void A_move_reaches_the_file_only_with_a_save_and_undoing_gives_the_file_as_it_was_typed()
    {
        var typed = "// by hand\n" + _project.Read("7b.json");
        _project.With("7b.json", typed);

        SeatAda("A6");
        var unsaved = _project.Read("7b.json");
        _project.Do(EditAction.Save);
        var saved = SeatingPlan.Load(PlanFile);
        _project.Do(EditAction.Undo);
        _project.Do(EditAction.Save);

        Assert.Equal(typed, unsaved);
        Assert.Equal("A6", saved.SeatOf("Ada").Label);
        Assert.Equal(typed, _project.Read("7b.json"));
    }

    [Fact]
    public void Only_the_seats_that_would_break_a_rule_are_barred()
    {
        var moves = new PlanMoves(SeatingPlan.Load(PlanFile), person: 0);

        Assert.Equal(
            ["A4"],
            Plans.Class().Charts[0].Seats.Select(seat => seat.Label).Where(label => moves.IsBarred(new SeatAddress(0, label)))
        );
    }

    [Fact]
    public void Breaking_a_rule_takes_a_confirmation_and_is_then_listed()
    {
        var question = SeatAda("A4");
        var wasSaved = _project.View.Plan!.IsSaved;
        SeatAda("A4", force: true);

        Assert.Contains("Apart(Ada and Bo) is broken", question.Message, StringComparison.Ordinal);
        Assert.True(wasSaved);
        Assert.Equal([0, 2], Assert.Single(_project.View.Problems, problem => problem.Severity == ChartSeverity.Error).Items);
    }

    [Fact]
    public void A_rule_that_the_file_cannot_check_is_named_and_asked_about_once()
    {
        Plans.Class(SeatingRule.ForEachSeat("near the board", (_, _) => true)).Save(PlanFile);

        var question = SeatAda("A6");
        SeatAda("A6", force: true);

        Assert.Contains("near the board", Assert.Single(_project.View.Problems).Message, StringComparison.Ordinal);
        Assert.Contains("near the board", question.Message, StringComparison.Ordinal);
        Assert.False(SeatAda("A5").IsRefused);
        Assert.NotNull(SeatAda("A4").Offer);
    }

    [Fact]
    public void A_plan_that_changes_outside_is_followed_or_if_it_has_edits_is_not_overwritten()
    {
        _ = _project.View;
        Plans.Class().Move("Cem", "A5").Save(PlanFile);
        Assert.Equal("A5", _project.View.Plan!.People[1].Seat);

        SeatAda("A2");
        var outside = _project.Read("7b.json") + "\n";
        _project.With("7b.json", outside);

        Assert.True(_project.Do(EditAction.Save).IsRefused);
        Assert.Equal(outside, _project.Read("7b.json"));
        Assert.Equal("A2", _project.View.Plan!.People[0].Seat);
        Assert.NotNull(_project.View.Notice);
        _project.Do(EditAction.Discard);
        Assert.Equal("A1", _project.View.Plan!.People[0].Seat);
    }

    [Fact]
    public void A_person_goes_to_a_free_seat_of_another_room()
    {
        var room = SeatingChart.FloorPlan("oo").Build();
        SeatingPlan.Create([room.WithTitle("East"), room.WithTitle("West")], Roster.FromNames("Ada")).Save(PlanFile);

        _project.Session.Edit(_project.Request(EditAction.Seat) with { Seats = [new SeatAddress(1, "A2")] });
        _project.Do(EditAction.Save);

        Assert.Equal("West", SeatingPlan.Load(PlanFile).RoomOf("Ada").Title);
    }

    public void Dispose() => _project.Dispose();

    private EditResult SeatAda(string seat, bool force = false) =>
        _project.Session.Edit(_project.Request(EditAction.Seat) with { Seats = [new SeatAddress(0, seat)], Force = force });
}
