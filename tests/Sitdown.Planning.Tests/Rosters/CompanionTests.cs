using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class CompanionTests
{
    private static readonly RosterOptions Included = new() { IncludeCompanions = true };

    [Theory]
    [InlineData("Name,Spouse\nAl Roe,Di\nBo Fry,-", "Al Roe; Di Roe; Bo Fry")]
    [InlineData("Name,Guest name\nAl Roe Jr.,Di\nBo Fry,Cy Lam", "Al Roe Jr.; Di Roe; Bo Fry; Cy Lam")]
    [InlineData("Name,+1\nAl Roe,+1\nBo Fry,no", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name;Begleitung\nAl Roe;ja\nBo Fry;nein\nCy Lam;Di Orr", "Al Roe; Guest of Al Roe; Bo Fry; Cy Lam; Di Orr")]
    [InlineData("Nom;Conjoint\nAl Roe;à confirmer\nBo Fry;aucun", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData(
        "Name,Plus one,Plus one name\nAl Roe,Yes,Di Orr\nBo Fry,Yes,\nCy Lam,No,",
        "Al Roe; Di Orr; Bo Fry; Guest of Bo Fry; Cy Lam"
    )]
    [InlineData("Name,Bringing a guest?\nAl Roe,Yes\nBo Fry,No", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("First,Last,Guest first name,Guest last name\nAl,Roe,Di,\nBo,Fry,Guest,", "Al Roe; Di Roe; Bo Fry; Guest of Bo Fry")]
    [InlineData("Name,Number of guests\nAl Roe,3\nBo Fry,1", "Al Roe; Guest of Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name;Anzahl Personen;Begleitung\nAl Roe;3;Di Orr", "Al Roe; Di Orr; Guest of Al Roe")]
    [InlineData("Nom;Nombre de personnes\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Nombre;Número de acompañantes\nAl Roe;1\nBo Fry;0", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Nombre;Nº de invitados\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Name;Mit Begleitung\nAl Roe;ja\nBo Fry;nein", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name\nTom u. Jana Weiß", "Tom Weiß; Jana Weiß")]
    [InlineData("Name\nAl/Di Roe", "Al Roe; Di Roe")]
    [InlineData("Name,Extra seats\nAl Roe,1\nBo Fry,", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name,Are you bringing anyone?\nAl Roe,Yes\nBo Fry,No", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name;Mit wie vielen Personen kommt ihr?\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Name,How many people are in your party?\nAl Roe,2", "Al Roe; Guest of Al Roe")]
    [InlineData("Name,How many of you are there?\nAl Roe,2", "Al Roe; Guest of Al Roe")]
    [InlineData("Nom;Vous serez combien ?\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Name;Wie viele seid ihr?\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Nombre;¿Cuántos seréis?\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Nome;Quanti sarete?\nAl Roe;2", "Al Roe; Guest of Al Roe")]
    [InlineData("Name;Wen bringst du mit?\nAl Roe;Di Orr", "Al Roe; Di Orr")]
    [InlineData("Name,Adults,Children\nAl Roe,2,1\nBo Fry,1,0", "Al Roe; Guest of Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name,# of guests\nThe Roe family,2", "The Roe family; Guest of The Roe family")]
    [InlineData("Name\n\"Al Roe, Di Orr\"\nBo Fry", "Al Roe; Di Orr; Bo Fry")]
    [InlineData("Name,Attending\nAl Roe,2\nBo Fry,1", "Al Roe; Guest of Al Roe; Bo Fry")]
    [InlineData("Name,RSVP,Party size\nAl Roe,Yes,2\nEve Ng,No,3\nIan Ho,No,0", "Al Roe; Guest of Al Roe")]
    [InlineData("Name,Household,Party size\nAl Roe,Roes,3\nDi Roe,Roes,3", "Al Roe; Guest of Al Roe; Di Roe")]
    [InlineData("Name,Children\nAl Roe,\"Tess (5), Tom and Al Roe\"", "Al Roe; Tess Roe (5); Tom Roe; Al Roe")]
    [InlineData("Name,Partner,Children\nAl Roe,Di Roe,Al Roe\nDi Roe,Al Roe,Al Roe", "Al Roe; Al Roe; Di Roe")]
    [InlineData("Name,Plus one,Plus one attending\nAl Roe,Di Orr,No\nBo Fry,Cy Lam,Yes", "Al Roe; Bo Fry; Cy Lam")]
    [InlineData("Name;Zusage;Begleitung;Zusage Begleitung\nAl Roe;nein;Di Orr;ja\nBo Fry;ja;Cy Lam;nein", "Di Orr; Bo Fry")]
    [InlineData("Name,RSVP,Guest,RSVP\nAl Roe,Yes,Di Orr,No\nBo Fry,Yes,,", "Al Roe; Bo Fry")]
    [InlineData("Tom and Jane Smith\nAl Roe", "Tom Smith; Jane Smith; Al Roe")]
    [InlineData(
        "Name\nTom & Jane Smith\nAl Roe + 1\nBo Fry (+1)\nCy Lam and guest",
        "Tom Smith; Jane Smith; Al Roe; Guest of Al Roe; Bo Fry; Guest of Bo Fry; Cy Lam; Guest of Cy Lam"
    )]
    [InlineData("Name,Table\n\"Smith, Tom and Jane\",1", "Tom Smith; Jane Smith")]
    [InlineData("Vorname;Name\nTom und Jana;Weiß\nAl & Di;Roe & Orr", "Tom Weiß; Jana Weiß; Al Roe; Di Orr")]
    [InlineData("Nombre\nJuan y Eva Gil\nJosé Ortega y Gasset", "Juan Gil; Eva Gil; José Ortega y Gasset")]
    public void Companions_are_asked_about_and_then_seated(string text, string names)
    {
        var error = Assert.Throws<RosterException>(() => Load(text));

        Assert.Equal(names, Load(text, error.Take("IncludeCompanions = true")).Names());
        Assert.DoesNotContain(
            "Guest of",
            Load(text, new RosterOptions { IncludeCompanions = false, KeepEveryone = true }).Names(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Name,Plus one\nAl Roe,maybe")]
    [InlineData("Name,Plus one\nAl Roe,\"Yes, Di Orr\"")]
    [InlineData("Name,Plus one\nAl Roe,Di if she is free")]
    [InlineData("Name;Begleitung\nAl Roe;kommt allein")]
    [InlineData("Name,Children\nAl Roe,Yes")]
    [InlineData("Name,Party size\nBo Fry,2\nAl Roe,a few\nCy Lam,2")]
    [InlineData("Name\nThe Roe family")]
    [InlineData("Name\nBo Fry\nThe Roes")]
    [InlineData("Name\nBo Fry\nDie Müllers")]
    [InlineData("Name\nAl Roe and family")]
    [InlineData("Name\nBo Fry\nAl Roe (2)")]
    public void A_cell_that_does_not_say_who_comes_is_refused(string text)
    {
        var error = Assert.Throws<RosterException>(() => Load(text, Included));

        Assert.Contains("does not say who comes", error.Message, StringComparison.Ordinal);
        Assert.Equal(text.Count(letter => letter == '\n'), Load(text, error.Take("false")).People.Count);
    }

    [Theory]
    [InlineData("Name,Notes\nBo Fry,vegan\nAl Roe,+1", "'+1' in the column 'Notes'")]
    [InlineData("Name;Bemerkung\nBo Fry;\nAl Roe;vegan, + 2 Kinder", "'vegan, + 2 Kinder' in the column 'Bemerkung'")]
    [InlineData("Name,Comments\nBo Fry,\nAl Roe,plus one", "'plus one' in the column 'Comments'")]
    [InlineData("Name,Notes\nBo Fry,\nAl Roe,bringing his wife", "'bringing his wife' in the column 'Notes'")]
    [InlineData("Name,Notes\nBo Fry,\nAl Roe,plus 2 kids", "'plus 2 kids' in the column 'Notes'")]
    [InlineData("Name,Who else is in your party?\nBo Fry,\nAl Roe,Di Orr", "'Di Orr' in the column 'Who else")]
    [InlineData("Name,Bringing\nBo Fry,\nAl Roe,Di Orr", "'Di Orr' in the column 'Bringing'")]
    [InlineData("Name,Name 2\nBo Fry,\nAl Roe,Di Orr", "'Di Orr' in the column 'Name 2'")]
    public void A_companion_in_a_column_about_something_else_is_asked_about(string text, string cell)
    {
        var error = Assert.Throws<RosterException>(() => Load(text));

        Assert.Contains(cell, error.Message, StringComparison.Ordinal);
        Assert.Contains("line 3", error.Message, StringComparison.Ordinal);
        Assert.Equal(error.Message, Assert.Throws<RosterException>(() => Load(text, Included)).Message);
        Assert.Equal("Bo Fry; Al Roe", Load(text, error.Take("false")).Names());
    }

    [Fact]
    public void A_remark_may_repeat_a_companion_who_has_a_column() =>
        Assert.Equal("Al Roe; Di Orr", Load("Name,Plus one,Notes\nAl Roe,Di Orr,+1", Included).Names());

    [Fact]
    public void A_companion_shares_only_the_invitation_and_the_stated_columns()
    {
        const string List =
            "Name,Meal,Allergies,Bus,Side,Table no,Plus one,Guest meal,Allergies (guest)\nAl Roe,fish,nuts,7,Bride,4,Di Orr,beef,egg\nBo Fry,fish,nuts,8,Groom,5,Cy Lam,,";
        string[] columns = ["Name", "Meal", "Allergies", "Bus", "Side", "Table no", "Party"];
        var people = Load(List, Included with { SharedColumns = ["bus"] }).People;

        Assert.Equal(["Di Orr", "beef", "egg", "7", "Bride", "4", "Al Roe"], columns.Select(column => people[1][column]));
        Assert.Equal(["Cy Lam", "", "", "8", "Groom", "5", "Bo Fry"], columns.Select(column => people[3][column]));
        Assert.Equal("", Load(List, Included).People[1]["Bus"]);
        Assert.Throws<RosterException>(() => Load(List, Included with { SharedColumns = ["Boat"] }));
    }

    [Theory]
    [InlineData("Name,Household\nAl Roe,Roes\nBo Fry,\nDi Orr,Roes", "Roes; Bo Fry; Roes")]
    [InlineData("Name,Party,Children\nAl Roe,7,Tess\nDi Orr,7,", "7; 7; 7")]
    [InlineData("Name,Partner\nAl Roe,Di Orr\nBo Fry,\nDi Orr,", "Al Roe; Bo Fry; Al Roe")]
    [InlineData("Name,Partner\nAl Roe,Di Orr\nAl Roe,", "Al Roe; Al Roe; Al Roe (line 3)")]
    public void A_household_on_several_rows_is_one_party(string text, string parties) =>
        Assert.Equal(parties, string.Join("; ", Load(text, Included).People.Select(person => person["Party"])));

    [Fact]
    public void A_household_sits_side_by_side_whether_it_has_one_row_or_several()
    {
        var roster = Load("Name,Plus one,Household\nAl Roe,,Roes\nBo Fry,Cy Lam,\nEve Ng,Yes,\nDi Orr,,Roes", Included);
        var plan = SeatingPlan.Create(SeatingChart.FloorPlan("AA.BB.CC").Build(), roster, [SeatingRule.Parties("Party", sideBySide: true)]);
        var desks = plan.Assignments.OrderBy(seated => seated.Seat.Label, StringComparer.Ordinal).Chunk(2);

        Assert.Equal(
            ["Al Roe & Di Orr", "Bo Fry & Cy Lam", "Eve Ng & Guest of Eve Ng"],
            desks
                .Select(desk => string.Join(" & ", desk.Select(seated => seated.Person.Name).Order(StringComparer.Ordinal)))
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void Guests_without_names_keep_their_seats_after_a_late_reply()
    {
        const string List = "Name,Party size\nAl Roe,3\nBo Fry,2";
        var room = SeatingChart.FloorPlan("oooo\noooo").Build();
        var file = new MemoryStream();
        var first = SeatingPlan.Create(room, Load(List, Included));
        first.Save(file);
        file.Position = 0;

        var second = SeatingPlan.Create(
            room,
            Load(List + "\nCy Lam,1", Included),
            [],
            new PlanOptions { Previous = SeatingPlan.Load(file), Seed = 5 }
        );

        static HashSet<string> Seats(SeatingPlan plan) =>
            [.. plan.Assignments.Select(seated => $"{seated.Person.Name} {seated.Seat.Label}")];
        Assert.ProperSubset(Seats(second), Seats(first));
    }

    [Fact]
    public void A_child_who_may_have_a_row_is_asked_about() =>
        Assert.Contains(
            "line 3",
            Assert.Throws<RosterException>(() => Load("Name,Children\nDi Roe,Al Roe\nAl Roe,", Included)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_companions_of_someone_who_is_left_out_stay_out_with_the_advice()
    {
        const string List = "Name,Role,RSVP,Partner\nAl Roe,Student,Maybe,Di Orr\nEve Ng,Teacher,Yes,Ian Ho";
        var error = Assert.Throws<RosterException>(() => Load(List, Included));
        Assert.Equal("Al Roe; Di Orr", Load(List, error.Take("to seat", Included)).Names());
    }
}
