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
    [InlineData("Name,RSVP\nAl Roe,Yes\nEve Ng,Regretfully declines\nIan Ho,\"No, sorry\"\nBo Fry,\"Yes, I will attend\"")]
    [InlineData("Name,Order status\nAl Roe,Partially refunded\nEve Ng,CANCELLED\nBo Fry,Paid")]
    [InlineData("Name;Anmeldestatus\nAl Roe;angemeldet\nEve Ng;storniert (12.3.)\nBo Fry;angemeldet")]
    [InlineData("Nome;Situação\nAl Roe;Ativo\nEve Ng;Transferida\nBo Fry;Ativo")]
    [InlineData("Name,Roles\nAl Roe,\"Student, Tutor\"\nEve Ng,Senior Lecturer\nIan Ho,Student teacher\nBo Fry,Student")]
    [InlineData("Name,Hand\nAl Roe,Left\nBo Fry,Right")]
    [InlineData("Name,Mark\nAl Roe,10\nBo Fry,13\nMin,10\nMax,13\nMean,11.5")]
    [InlineData("Name;Punkte\nAl Roe;10\nBo Fry;13\nMittelwert;11,5\nStandardabweichung;2,1")]
    [InlineData("Name,Number of guests\nAl Roe,1\nBo Fry,1")]
    [InlineData("Name,Lab partner,Partner\nAl Roe,,Bo Fry\nBo Fry,,Al Roe")]
    [InlineData("Name,Plus one\nAl Roe,-\nBo Fry,No")]
    [InlineData("Name,姓名\nAl Roe,罗安\nBo Fry,傅波")]
    [InlineData("Name,Pref\nAl Roe,window\nBo Fry,aisle")]
    [InlineData("Tisch 1\nAl Roe\nTisch 2\nBo Fry")]
    [InlineData("Left:\nAl Roe\nRight:\nBo Fry")]
    [InlineData("Name,Answer\nAl Roe,True\nBo Fry,False")]
    [InlineData("Team Red\nAl Roe\n\nTeam Blue\nBo Fry")]
    [InlineData("Pöydän 1\nAl Roe\n\nPöydän 2\nBo Fry")]
    [InlineData("Bride's side:\nAl Roe\n--- Friends ---\nBo Fry")]
    [InlineData("Name\nGroup A\nAl Roe\nGroup B\nBo Fry")]
    [InlineData("Name,Class\nBoys,\nAl Roe,7a\nBo Fry,7a")]
    [InlineData("01 Al Roe\n02 Bo Fry")]
    [InlineData("1 - Al Roe\n2 - Bo Fry")]
    [InlineData("Surname,Forename,Known as\nRoe,Al,n/a\nFry,Bo,None")]
    [InlineData("Nom,Prénom,Participation\nRoe,Al,0\nFry,Bo,14")]
    [InlineData("Name,RSVP\nAl Roe,Joyfully accepts\nEve Ng,Sorry we can't make it\nBo Fry,✓")]
    [InlineData("Lista de alunos\nAl Roe\nBo Fry")]
    [InlineData("Name,Class\nAl Roe,7a\n\nClass,Name\n7b,Total\n\nName,Class\nBo Fry,7c")]
    [InlineData("Name;Zusage\nAl Roe;Ja, gerne!\nEve Ng;Leider nein\nBo Fry;ich komme")]
    [InlineData("Name,Status\nAl Roe,Paid\nEve Ng,Withdrawal-20\nIan Ho,Transferred\nBo Fry,Not paid")]
    [InlineData("Name,Status\nAl Roe,Year 2\nBo Fry,Pending")]
    [InlineData("Name,Role\nAl Roe,StudentEnrollment\nEve Ng,TeacherEnrollment\nBo Fry,StudentEnrollment")]
    [InlineData("Name,RSVP date,Left-handed,Guest age,Member\nAl Roe,2027-01-02,yes,12,yes\nBo Fry,,no,14,no")]
    [InlineData("First name,Surname or family name\nAl,Roe\nBo,Fry")]
    [InlineData("Vorname;Nachname oder Familienname\nAl;Roe\nBo;Fry")]
    [InlineData("Namba;Majina\n4711;Al Roe\n4712;Bo Fry")]
    [InlineData("4711,Al Roe\n4712,Bo Fry")]
    [InlineData("AB123 , Al Roe\nCD345 , Bo Fry")]
    [InlineData("Name,Class\n# sorted by class, name, and age\nAl Roe,7a\nBo Fry,7a")]
    [InlineData(
        "Schule Nord;Klasse 7a\nLeitung;Frau Ng\nName;Vorname\nRoe;Al\nSchule Nord;Klasse 7b\nLeitung;Herr Ho\nName;Vorname\nFry;Bo"
    )]
    [InlineData("Wedding Guests\nName\nAl Roe\nBo Fry")]
    [InlineData("Name,Mark\nAl Roe,12\nBo Fry,absent")]
    [InlineData("Guest #,Member,Name\n1,12,Al Roe\n2,13,Bo Fry\n3,14,Total")]
    [InlineData("First name,Last name,Participant\nAl,Roe,Al James Roe\nBo,Fry,Bo K Fry")]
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
    [InlineData("ID,Name,SIS User ID\n1,Al Roe,A17\n2,Bo Fry,A18", "Al Roe; Bo Fry", "the column 'ID' may")]
    [InlineData("Name,SID\nAl Roe,7\nBo Fry,7", "Al Roe; Bo Fry", "IdColumn")]
    [InlineData("ID,Name\n\"1,2E+11\",Al Roe\n\"1,2E+11\",Bo Fry", "Al Roe; Bo Fry", "E+11")]
    [InlineData("Name,Class\nAl Roe,7a\n\nClass,Count\nSeven,1", "Al Roe", "no column of names")]
    public void An_oddity_is_a_note_and_with_Strict_an_error(string text, string names, string doubt)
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

        var ruled = SeatingPlan.Create(room, Load(List), [SeatingRule.At(before.People[2].Id, "A6")]);
        var kept = SeatingPlan.Create(room, Load(List), [], new PlanOptions { Previous = earlier, Seed = 5 });

        Assert.Equal("A6", ruled.Assignments.Single(seated => seated.Person.Id == "73").Seat.Label);
        Assert.Equal(earlier.Assignments.Select(seated => seated.Seat.Label), kept.Assignments.Select(seated => seated.Seat.Label));
    }
}
