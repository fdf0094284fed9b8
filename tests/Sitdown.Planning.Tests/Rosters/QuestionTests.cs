using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>Each list is refused. Pasting the choice that holds the given text then gives the people.</summary>
public class QuestionTests
{
    private const string Both = "Al Roe; Bo Fry";

    [Theory]
    [InlineData("Name,RSVP\nAl Roe,Yes\nEve Ng,No\nBo Fry,", "to seat", Both)]
    [InlineData("Name,RSVP\nAl Roe,Yes\nEve Ng,No\nBo Fry,Maybe", "to leave", "Al Roe")]
    [InlineData("Name,RSVP\nAl Roe,Yes\nBo Fry,\"No, but my \"\"wife\"\" \\ will\"", "to seat", Both)]
    [InlineData("Name,RSVP\nAl Roe,Yes\nBo Fry,Yes?", "to seat", Both)]
    [InlineData("Name,RSVP\nAl Roe,Yes\nBo Fry,Yes +1", "to seat", Both)]
    [InlineData("Name,RSVP\nAl Roe,No response\nEve Ng,Sorry we can't make it\nBo Fry,Not declined", "to seat", Both)]
    [InlineData("Name;Zusage\nAl Roe;ja\nBo Fry;Ja, aber mein Mann kommt nicht\nEve Ng;nein", "to seat", Both)]
    [InlineData("Nom;Réponse\nAl Roe;oui\nBo Fry;peut-être\nEve Ng;non", "to leave", "Al Roe")]
    [InlineData("Name,Will you be attending our wedding?\nAl Roe,Yes\nEve Ng,No\nBo Fry,Yes", "to leave", Both)]
    [InlineData("Name;Zusage Trauung;Zusage Feier\nAl Roe;nein;ja\nEve Ng;ja;nein\nBo Fry;ja;ja", "'Zusage Feier'", Both)]
    [InlineData("Name,Status\nAl Roe,Accepted\nEve Ng,Invited\nBo Fry,Accepted", "to leave", Both)]
    [InlineData("Name,Status\nAl Roe,Left message\nEve Ng,Left\nBo Fry,Transferred from 7a", "to seat", Both)]
    [InlineData("Name,Status\nAl Roe,Enrolled\nEve Ng,Not registered\nBo Fry,Wait listed", "to leave", "Al Roe")]
    [InlineData("氏名,状態\n森 葵,在籍\n林 蓮,退学予定", "to seat", "森 葵; 林 蓮")]
    [InlineData("Name,Outcome\nAl Roe,ok\nEve Ng,Withdrawal-20\nIan Ho,Transferred\nBo Fry,ok", "to leave", Both)]
    [InlineData("Name;Seid ihr dabei?\nAl Roe;ja klar\nBo Fry;Wir schaffen es nicht", "to seat", Both)]
    [InlineData("Nom;Présent au dîner ?\nAl Roe;Présent\nEve Ng;Absente\nBo Fry;Présent", "to leave", Both)]
    [InlineData("Naam;Op reservelijst\nAl Roe;nee\nEve Ng;ja\nBo Fry;nee", "to leave", Both)]
    [InlineData("Name;Art\nAl Roe;Schüler\nEve Ng;Hausmeister\nBo Fry;Schüler", "to leave", Both)]
    [InlineData("Name;E-Mail;Teilnahme\nEve Ng;e@x.org;Ja\nAl Roe;a@x.org;Ja\nEve Ng;e@x.org;Nein", "to leave", "Al Roe")]
    [InlineData("Al Roe\nBo Fry\n\nNe seront pas là :\nEve Ng", "to leave", Both)]
    [InlineData("Name,Active\nAl Roe,1\nBo Fry,0", "to leave", "Al Roe")]
    [InlineData("Name;Warteliste\nAl Roe;\nEve Ng;x\nBo Fry;", "to leave", Both)]
    [InlineData("Name,Waitlist position\nAl Roe,\nEve Ng,2\nBo Fry,0", "to leave", Both)]
    [InlineData("Name,Confirmed\nAl Roe,Yes\nEve Ng,No\nBo Fry,Yes", "to leave", Both)]
    [InlineData("Name,Withdrawal date\nAl Roe,\nEve Ng,2026-10-01\nBo Fry,", "to leave", Both)]
    [InlineData("Name,Role\nAl Roe,Student\nEve Ng,Teacher\nBo Fry,Auditor", "to seat", Both)]
    [InlineData("Name,Role\nAl Roe,Student\nBo Fry,Peer tutor", "to seat", Both)]
    [InlineData("Name,Type\nAl Roe,StudentEnrollment\nEve Ng,TaEnrollment\nBo Fry,StudentEnrollment", "to leave", Both)]
    [InlineData("Name;Gruppe\nAl Roe;Schüler\nEve Ng;Lehrerin\nBo Fry;Schülerin", "to leave", Both)]
    [InlineData("Name,Email,RSVP\nAl Roe,a@x.org,No\nBo Fry,b@x.org,Yes\nAl Roe,a@x.org,Yes", "to seat", "Bo Fry; Al Roe")]
    [InlineData("Name,Email,RSVP\nEve Ng,e@x.org,Yes\nAl Roe,a@x.org,Yes\neve ng,E@x.org,No", "to leave", "Al Roe")]
    [InlineData("Al Roe\nBo Fry\n\nNot coming:\nEve Ng", "to leave", Both)]
    [InlineData("Al Roe\nBo Fry\n\nAbsent:\nEve Ng", "to leave", Both)]
    [InlineData("Al Roe\nBo Fry\n\nNon vengono:\nEve Ng", "to leave", Both)]
    [InlineData("Name,Class\nAl Roe,7a\nDi Orr,7a\nBo Fry 7b", "to leave", "Al Roe; Di Orr")]
    [InlineData("Al Roe\nBo Fry\n\nLeft:\nEve Ng", "to leave", Both)]
    [InlineData("Name,Class\nAl Roe,7a\nBo Fry,7a\nLate: Eve Ng", "to leave", Both)]
    [InlineData("Al Roe\nAbgesagt\nEve Ng\nTisch 2\nBo Fry", "to leave", Both)]
    [InlineData("Name,Meal\nAl Roe,fish\nBo Fry,beef\nNot coming,\nEve Ng,", "to leave", Both)]
    [InlineData("Name,Meal\nAl Roe,fish\nBo Fry,beef\n\nWaiting list\nMeal,Name\nfish,Eve Ng", "to leave", Both)]
    [InlineData("Al Roe\nEve Ng (can't come)\nBo Fry", "to leave", Both)]
    [InlineData("Al Roe\nEve Ng (teacher)\nBo Fry", "to leave", Both)]
    [InlineData("Al Roe\nEve Ng – cancelled\nBo Fry", "to leave", Both)]
    [InlineData("Al Roe\nEve Ng WITHDRAWN\nBo Fry", "to leave", Both)]
    [InlineData("Al Roe\nEve Ng?\nBo Fry", "to leave", Both)]
    [InlineData("Name,Seat\nAl Roe,1\nVacant,2\nBo Fry,3", "to leave", Both)]
    [InlineData("Al Roe\nPage 1 of 2\nBo Fry", "to leave", Both)]
    [InlineData("Al Roe\nEve or Ian Ng\nBo Fry", "to leave", Both)]
    [InlineData("Wedding Guests\nAl Roe\nBo Fry", "to leave", Both)]
    [InlineData("Name,Class\nAl Roe,7a\nBo Fry,7a\nPrinted By Admin,", "to leave", Both)]
    [InlineData("Name,Mark\nAl Roe,12\nBo Fry,14\nMarking scheme,additive", "to leave", Both)]
    [InlineData("Name;Punkte\nAl Roe;12\nBo Fry;14\nNotenschlüssel;linear", "to leave", Both)]
    [InlineData("ID,Name,Mark\n11,Al Roe,12\n12,Bo Fry,14\nMarking scheme,additive", "to leave", Both)]
    [InlineData("Name,Mark\nAda,14\nBo,16\nMean,15", "to leave", "Ada; Bo")]
    [InlineData("Al Roe\nDi Orr\n\nOtters\nBo Fry", "to leave", "Al Roe; Di Orr; Bo Fry")]
    [InlineData("ID,Name\n1,Al Roe\n2,#BEZUG!\n3,Bo Fry", "to leave", Both)]
    [InlineData("ID,Name\n4711,Al Roe\n4712,", "to seat", "Al Roe; 4712")]
    [InlineData("Name,Class\nAl Roe,7a\nBo Fry,7a\n\nSurname,Forename\nNg,Eve", "to leave", Both)]
    public void Doubt_about_who_is_there_names_Keep(string text, string choice, string names) => Follow(text, "Keep", choice, names);

    [Theory]
    [InlineData("Name\nAl Roe/Bo Fry", Both)]
    [InlineData("Name\nAl Roe w/ Bo Fry", Both)]
    [InlineData("Name\nAl Roe (and Bo)", "Al Roe; Bo Roe")]
    [InlineData("Nombre\nAl Roe con pareja", "Al Roe; Guest of Al Roe")]
    [InlineData("Name,Who is your plus one?\nAl Roe,Bo Fry\nDi Orr,Solo", "Al Roe; Bo Fry; Di Orr")]
    public void Further_people_in_a_row_name_IncludeCompanions(string text, string names) =>
        Follow(text, "IncludeCompanions", "to seat", names);

    [Theory]
    [InlineData("Given\nAda\nBo", "a person", "Given; Ada; Bo")]
    [InlineData("Jina\nAl Roe\nBo Fry", "a header", Both)]
    [InlineData("Ada\nBo\nFirst\nCem", "every line", "Ada; Bo; First; Cem")]
    [InlineData("Ada\nName\nCem", "every line", "Ada; Name; Cem")]
    [InlineData("Al Roe\nBo Fry\nVorname\nCy Lam", "every line", "Al Roe; Bo Fry; Vorname; Cy Lam")]
    [InlineData("Name,Course\nEve Ng,Maths\n\nID,Surname,Forename\n1,Fry,Bo", "to leave", "Bo Fry")]
    public void Doubt_about_a_header_names_HasHeader(string text, string choice, string names) => Follow(text, "HasHeader", choice, names);

    [Theory]
    [InlineData("Surname,Xname\nRoe,Al\nFry,Bo", "'Al' is a given", Both)]
    [InlineData("No,Name,\n1,Al,Roe\n2,Bo,Fry", "'Al' is a given", Both)]
    [InlineData("First name,Surname on passport\nAl,Roe\nDi,Roe", "'Al' is a given", "Al Roe; Di Roe")]
    [InlineData("Roe,Al,al.roe@example.org\nFry,Bo,bo.fry@example.org", "'Al' is a given", Both)]
    [InlineData("Roe\tAl\nFry\tBo", "person, and 'Bo' is a given", Both)]
    [InlineData("Name,Child's name\nDi Roe,Al Roe\nEve Fry,Bo Fry", "'Al Roe'", Both)]
    [InlineData("Nom;Élève\nMme Ng;Al Roe\nMme Ng;Bo Fry", "'Al Roe'", Both)]
    [InlineData("Name,Mwanafunzi\nMs Ng,Al Roe\nMs Ng,Bo Fry", "'Al Roe'", Both)]
    [InlineData("Ada, f\nBo, m\nCem, m", "ends at the comma", "Ada; Bo; Cem")]
    [InlineData("Name\nAda, f\nBo, m", "ends at the comma", "Ada; Bo")]
    [InlineData("Roe, A\nFry, B", "whole line", "A Roe; B Fry")]
    [InlineData("Candidate no,Site\n0012,Leeds\n0013,York", "their ids", "0012; 0013")]
    [InlineData("101;MOREAU;ANNA\n102;MARTIN;AL\n103;FERRY;BO", "'ANNA' is a given", "ANNA MOREAU; AL MARTIN; BO FERRY")]
    [InlineData("Name,,Name\nAda,,Bo", "'Bo'", "Bo")]
    public void Doubt_about_the_name_names_its_column(string text, string choice, string names) =>
        Follow(text, "NameColumn", choice, names);

    [Theory]
    [InlineData("Name\nNguyen Van An\nTran Thi Binh", "Nguyen")]
    [InlineData("Name\nKovács Anna\nNagy Bence\nBakos Áron", "Kovács")]
    public void Names_that_seem_to_start_with_the_family_name_ask_for_the_order(string text, string family)
    {
        var error = Assert.Throws<RosterException>(() => Load(text));
        Assert.Equal(family, Load(text, error.Take("FamilyFirst")).People[0].FamilyName);
    }

    [Theory]
    [InlineData("Wer,Children\nroe,2\nfry,0", "'Wer' and 'Children'")]
    [InlineData("Code,Score,Date\n# name, class, and other things, follow\n12,1,2026-09-01", "'Code', 'Score' and 'Date'")]
    [InlineData("Code,Score\n# exported today\n# by the office\n# in May\n12,1", "'Code' and 'Score'")]
    public void A_list_without_names_lists_its_headers(string text, string headers) =>
        Assert.StartsWith(
            $"line 1: no column of names was found under the headers {headers}",
            Assert.Throws<RosterException>(() => Load(text)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void An_error_gives_the_lines_the_values_and_the_code() =>
        Assert.Equal(
            """
            line 3: 'Bo Fry' has 'Pending' under 'RSVP'; line 5: 'Di Orr' has nothing under 'RSVP'; set RosterOptions.Keep
              to leave them out: Keep = person => person.Is("RSVP", "Yes")
              to seat them: Keep = person => !person.Is("RSVP", "No")
            """,
            Assert.Throws<RosterException>(() => Load("Name,RSVP\nAl Roe,Yes\nBo Fry,Pending\nCy Lam,No\nDi Orr,")).Message
        );

    [Fact]
    public void Keep_replaces_statuses_and_roles_but_not_totals()
    {
        const string List = "Name,Role,Status\nAl Roe,Teacher,Withdrawn\nEve Ng,Student,Active\nBo Fry,Student,Left message\nTotal,,";
        var roster = Load(List, new RosterOptions { Keep = person => !person.Is("Status", "active") && person.Id.Length > 0 });

        Assert.Equal(Both, roster.Names());
        Assert.Equal("line 3: 'Eve Ng' does not pass RosterOptions.Keep", roster.SkippedRows[0].ToString());
    }

    private static void Follow(string text, string option, string choice, string names)
    {
        var error = Assert.Throws<RosterException>(() => Load(text));
        Assert.Contains(option, error.Message, StringComparison.Ordinal);
        Assert.NotNull(error.Line);
        Assert.Equal(names, Load(text, error.Take(choice)).Names());
    }
}
