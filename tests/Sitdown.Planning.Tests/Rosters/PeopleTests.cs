using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class PeopleTests
{
    private static readonly RosterOptions Strict = new() { Strict = true };

    [Theory]
    [InlineData("Name,Set\nAl Roe,1\n\nLate entries\nSet,Name,Notes\n2,Bo Fry,new")]
    [InlineData("Name,Class\nAl Roe,7a\nClass,Name\n7b,Bo Fry")]
    [InlineData("Name,Class\nAl Roe,7a\n\nName,Class,Notes,Email\nBo Fry,7b,,")]
    [InlineData("Name;Klasse\nAl Roe;7a\n\nNachmeldungen\nName;Klasse\nBo Fry;7b")]
    [InlineData("Student,,Parent,\nFirst name,Last name,First name,Last name\nAl,Roe,Eve,Roe\nBo,Fry,Ian,Fry")]
    [InlineData("Name,RSVP\nAl Roe,Yes\nEve Ng,Regretfully declines\nIan Ho,\"No, sorry\"\nBo Fry,")]
    [InlineData("Name,Order status\nAl Roe,Partially refunded\nEve Ng,CANCELLED\nBo Fry,Paid")]
    [InlineData("Name;Anmeldestatus\nAl Roe;angemeldet\nEve Ng;storniert (12.3.)\nBo Fry;angemeldet")]
    [InlineData("Nome;Situação\nAl Roe;Ativo\nEve Ng;Transferida\nBo Fry;Ativo")]
    [InlineData("Name,Roles\nAl Roe,\"Student, Tutor\"\nEve Ng,Senior Lecturer\nIan Ho,Student teacher\nBo Fry,Student")]
    [InlineData("Name,Hand\nAl Roe,Left\nBo Fry,Right")]
    [InlineData("Name,Mark\nAl Roe,10\nBo Fry,13\nMin,10\nMax,13\nMean,11.5")]
    [InlineData("Name;Punkte\nAl Roe;10\nBo Fry;13\nMittelwert;11,5\nStandardabweichung;2,1")]
    [InlineData("Name,Number of guests\nAl Roe,2\nBo Fry,2")]
    [InlineData("Name,Lab partner,Partner\nAl Roe,,Bo Fry\nBo Fry,,Al Roe")]
    [InlineData("Name,Plus one\nAl Roe,Yes\nBo Fry,No")]
    [InlineData("Name,姓名\nAl Roe,罗安\nBo Fry,傅波")]
    [InlineData("Name,Pref\nAl Roe,window\nBo Fry,aisle")]
    [InlineData("Tisch 1\nAl Roe\nTisch 2\nBo Fry")]
    [InlineData("Team Red\nAl Roe\n\nTeam Blue\nBo Fry")]
    [InlineData("Pöydän 1\nAl Roe\n\nPöydän 2\nBo Fry")]
    [InlineData("Bride's side:\nAl Roe\n--- Friends ---\nBo Fry")]
    [InlineData("Name\nGroup A\nAl Roe\nGroup B\nBo Fry")]
    [InlineData("Name,Class\nBoys,\nAl Roe,7a\nBo Fry,7a")]
    [InlineData("01 Al Roe\n02 Bo Fry")]
    [InlineData("1 - Al Roe\n2 - Bo Fry")]
    [InlineData("Surname,Forename,Known as\nRoe,Al,n/a\nFry,Bo,None")]
    [InlineData("Nom,Prénom,Participation\nRoe,Al,0\nFry,Bo,14")]
    [InlineData("Name,RSVP\nAl Roe,No response\nEve Ng,Sorry we can't make it\nBo Fry,Not declined")]
    [InlineData("Lista de alunos\nAl Roe\nBo Fry")]
    [InlineData("Name,Class\nAl Roe,7a\n\nClass,Name\n7b,Total\n\nName,Class\nBo Fry,7c")]
    public void What_is_plain_needs_no_note(string text) => Assert.Equal("Al Roe; Bo Fry", Load(text, Strict).Names());

    [Theory]
    [InlineData("Name,Mark\nAda,14\nBo,16\nMax,15\nMean,12", "Ada; Bo; Max; Mean")]
    [InlineData("ID,Name,Mark\n1,Al Roe,14\n2,Bo Fry,16\n3,Mean,15", "Al Roe; Bo Fry; Mean")]
    [InlineData("Ada\nGiven\nBo", "Ada; Given; Bo")]
    [InlineData("Ada\n\nBo\n\nGuest\n\nCem", "Ada; Bo; Guest; Cem")]
    [InlineData("Ada\nBo\nTen\nCem\nIme", "Ada; Bo; Ten; Cem; Ime")]
    [InlineData("Forename,Surname\nAl,Roe\nGiven,Guest\nBo,Last", "Al Roe; Given Guest; Bo Last")]
    [InlineData("Surname,Forename\nRoe,Al\n\nGuest,Vic\nFry,Bo", "Al Roe; Vic Guest; Bo Fry")]
    [InlineData("Guest\nAda\nBo", "Ada; Bo")]
    public void A_person_may_be_called_like_a_header_or_a_statistic(string text, string names) => Assert.Equal(names, Load(text).Names());

    [Theory]
    [InlineData("Given\nAda\nBo", "Given; Ada; Bo", "HasHeader")]
    [InlineData("Jina\nAl Roe\nBo Fry", "Jina; Al Roe; Bo Fry", "HasHeader")]
    [InlineData("Surname,Xname\nRoe,Al\nFry,Bo", "Roe; Fry", "'Xname' may hold the rest")]
    [InlineData("Surname,Class\nRoe,7a", "Roe", "half of each name")]
    [InlineData("First,Last\nAl,Roe\nBo,", "Al Roe; Bo", "half a name")]
    [InlineData("No,Name,\n1,Al,Roe\n2,Bo,Fry", "Al Roe; Bo Fry", "column 3")]
    [InlineData("Namba;Majina\n4711;Al Roe\n4712;Bo Fry", "Al Roe; Bo Fry", "'Majina' as the whole name")]
    [InlineData("4711,Al Roe\n4712,Bo Fry", "Al Roe; Bo Fry", "no header")]
    [InlineData("Roe,Al,al.roe@example.org\nFry,Bo,bo.fry@example.org", "Al Roe; Bo Fry", "column 1 as the family name")]
    [InlineData("Name,Spouse\nAl Roe,Di Roe\nBo Fry,", "Al Roe; Bo Fry", "IncludeCompanions")]
    [InlineData("Name,Guest name\nAl Roe,Di Roe\nBo Fry,Cy Lam", "Al Roe; Bo Fry", "'Guest name'")]
    [InlineData("Name,Child's name\nDi Roe,Al Roe\nEve Fry,Bo Fry", "Al Roe; Bo Fry", "under 'Name' were not read")]
    [InlineData("ID,Name,SIS User ID\n1,Al Roe,A17\n2,Bo Fry,A18", "Al Roe; Bo Fry", "'SIS User ID'")]
    [InlineData("Name,SID\nAl Roe,7\nBo Fry,7", "Al Roe; Bo Fry", "IdColumn")]
    [InlineData("ID,Name\n\"1,2E+11\",Al Roe\n\"1,2E+11\",Bo Fry", "Al Roe; Bo Fry", "E+11")]
    [InlineData("ID,Name\n1,Al Roe\n2,#BEZUG!\n3,", "Al Roe", "'#BEZUG!'")]
    [InlineData("Name,Outcome\nAl Roe,ok\nBo Fry,withdrawn", "Al Roe; Bo Fry", "'withdrawn' under 'Outcome'")]
    [InlineData("Name,Status\nAl Roe,Wait listed", "Al Roe", "'Wait listed'")]
    [InlineData("Name,Role\nAl Roe,Student\nBo Fry,Auditor", "Al Roe; Bo Fry", "'Auditor'")]
    [InlineData("Name,Class\nAl Roe,7a\n\nClass,Count\nSeven,1", "Al Roe", "no column of names")]
    [InlineData("Name,Class\nAl Roe,7a\nDi Orr,7a\n\nSurname,Forename\nFry,Bo", "Al Roe; Di Orr; Bo Fry", "another table")]
    [InlineData("Name,Course\nEve Ng,Maths\n\nID,Surname,Forename\n1,Fry,Bo", "Bo Fry", "'Eve Ng' was left out")]
    [InlineData("Name\nAl & Di Roe", "Al & Di Roe", "several people")]
    [InlineData("Name\nZo\uFFFD Fry", "Zo\uFFFD Fry", "UTF-8")]
    [InlineData("Name\nMicha? Fry", "Micha? Fry", "lost letters")]
    [InlineData("Ada, f\nBo, m\nCem, m", "f Ada; m Bo; m Cem", "two columns")]
    [InlineData("Name,Role\nAl Roe,Student\nBo Fry,Peer tutor", "Al Roe; Bo Fry", "'Peer tutor'")]
    [InlineData("Name,Active\nAl Roe,1\nBo Fry,0", "Al Roe; Bo Fry", "'0' under 'Active'")]
    [InlineData("Name,Invite\nAl Roe,Accepted\nBo Fry,Declined", "Al Roe; Bo Fry", "'Declined' under 'Invite'")]
    [InlineData("Al Roe\n\nWithdrawn:\nBo Fry", "Al Roe; Bo Fry", "below 'Withdrawn:'")]
    [InlineData("Candidate no,Site\n0012,Leeds\n0013,York", "0012; 0013", "'Site' may hold names")]
    [InlineData("Name\n<b>Al</b> Roe", "<b>Al</b> Roe", "more than a name")]
    [InlineData("Forename,Surname\nAl,\nBo,", "Al; Bo", "'Surname' is empty")]
    public void A_doubt_is_a_note_and_with_Strict_an_error(string text, string names, string doubt)
    {
        var roster = Load(text);
        var note = Assert.Single(roster.Notes);
        var error = Assert.Throws<RosterException>(() => Load(text, Strict));

        Assert.Equal(names, roster.Names());
        Assert.Contains(doubt, note.Message, StringComparison.Ordinal);
        Assert.Equal((note.Line, note.ToString()), (error.Line, error.Message));
    }

    [Theory]
    [InlineData("ID,Name\n'2310048',Al Roe\n'2310049,Bo Fry")]
    [InlineData("ID,Name\n#2310048,Al Roe\n2310049.0,Bo Fry")]
    [InlineData("Name,Enrolment No\nAl Roe,2310048\nBo Fry,2310049")]
    [InlineData("Candidate number,Paper\n2310048,A\n2310049,B\nTotal,2")]
    [InlineData("Candidate\n2310048\n2310049")]
    [InlineData("2310048\n2310049")]
    [InlineData("2310048 Al Roe\n2310049 Bo Fry")]
    public void Ids_are_found(string text) => Assert.Equal(["2310048", "2310049"], Load(text, Strict).People.Select(person => person.Id));

    [Fact]
    public void Companions_are_people_of_one_party_when_asked_for()
    {
        const string List =
            "First name,Last name,Meal,Guest first name,Guest last name,Guest meal,Children\nAl,Roe,fish,Di,Orr,beef,\"Tess, Tom\"\nBo,Fry,fish,,,,";
        var roster = Load(List, Strict with { IncludeCompanions = true });

        Assert.Equal(
            ["Al Roe/Al Roe/fish", "Di Orr/Al Roe/beef", "Tess/Al Roe/fish", "Tom/Al Roe/fish", "Bo Fry/Bo Fry/fish"],
            roster.People.Select(person => $"{person.Name}/{person["Party"]}/{person["Meal"]}")
        );
        Assert.Equal("Al Roe; Bo Fry", Load(List, Strict with { IncludeCompanions = false }).Names());
    }

    [Fact]
    public void A_roster_says_how_it_was_read() =>
        Assert.Equal(
            """
            text in utf-8, separated by ';'
            header on line 2
              column 'ID': id
              column 'Name': family name
              column 'Vorname': given name
            1 person, 1 row left out, 0 notes
            """,
            Load("7b\nID;Name;Vorname;Klasse\n1;Roe;Al;7b").ToString()
        );

    [Fact]
    public void A_made_up_id_still_finds_someone_who_now_has_a_real_one()
    {
        const string List = "Name,SID,Email\nMax Weiß,71,b@example.org\nMax Weiß,72,a@example.org\nAl Roe,73,c@example.org";
        var room = SeatingChart.FloorPlan("oooooo").Build();
        var before = Load(List, new RosterOptions { IdColumn = "" });
        var earlier = SeatingPlan.Create(room, before);

        var ruled = SeatingPlan.Create(room, Load(List), [SeatingRule.At(before.People[0].Id, "A6")]);
        var kept = SeatingPlan.Create(room, Load(List), [], new PlanOptions { Previous = earlier, Seed = 5 });

        Assert.Equal("A6", ruled.Assignments.Single(seated => seated.Person.Id == "71").Seat.Label);
        Assert.Equal(earlier.Assignments.Select(seated => seated.Seat.Label), kept.Assignments.Select(seated => seated.Seat.Label));
    }
}
