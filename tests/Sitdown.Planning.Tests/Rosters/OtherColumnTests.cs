using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>In each list, Al and Bo have the usual value and Eve has the other.</summary>
public class OtherColumnTests
{
    [Theory]
    [InlineData("Is staff", "no", "yes")]
    [InlineData("Class", "7b", "Teacher")]
    [InlineData("Klasse", "7b", "Lehrerin")]
    [InlineData("is_teacher", "FALSE", "TRUE")]
    [InlineData("Lehrkraft", "", "x")]
    [InlineData("Is student", "1", "0")]
    [InlineData("Angemeldet", "ja", "nein")]
    [InlineData("Absent", "", "x")]
    [InlineData("Date left", "", "01/10/2026")]
    [InlineData("Fecha de baja", "", "01/10/2026")]
    [InlineData("Austrittsdatum", "", "01.10.2026")]
    [InlineData("Status", "Current", "Former")]
    [InlineData("Status", "Yes", "Maybe")]
    [InlineData("Status", "Schüler", "Lehrer")]
    [InlineData("Status", "zugelassen", "nicht zugelassen")]
    [InlineData("Status", "Enrolled", "Enrolled: no")]
    [InlineData("Notes", "vegan", "cancelled on Monday")]
    [InlineData("Notes", "", "has left the school")]
    [InlineData("Notes", "", "On leave")]
    [InlineData("Are you coming to the party by the car park?", "Yes", "No")]
    [InlineData("Notes", "Student", "Teacher")]
    [InlineData("Bemerkung", "", "hat abgesagt")]
    [InlineData("Ceremony", "Accepts with pleasure", "Declines with regret")]
    [InlineData("Will you be joining us?", "Yes", "No")]
    [InlineData("Feierst du mit?", "Ja", "Nein")]
    [InlineData("Will you celebrate with us?", "Yes", "No")]
    [InlineData("Obecność", "tak", "nie")]
    [InlineData("Type", "Graduate student", "Class teacher")]
    [InlineData("Role", "", "Teacher")]
    [InlineData("Meal", "Fish", "Not attending")]
    [InlineData("Answer", "Yes", "No")]
    [InlineData("Is parent", "no", "yes")]
    [InlineData("Suspended", "no", "yes")]
    [InlineData("Remarks", "", "left in October")]
    [InlineData("Remarks", "", "Left 12/10/2026")]
    [InlineData("Remarks", "", "has left")]
    [InlineData("Still enrolled", "yes", "no")]
    [InlineData("Admitted to exam", "yes", "no")]
    [InlineData("Zur Klausur zugelassen", "ja", "nein")]
    [InlineData("Withdrawal reason", "", "New job")]
    [InlineData("Reason for leaving", "", "New job")]
    [InlineData("Notes", "", "moved to another school")]
    [InlineData("Prüfungsstatus", "AN", "RT")]
    public void A_value_that_may_mean_no_seat_is_asked_about(string header, string usual, string other)
    {
        var list = List(header, usual, other);
        var error = Assert.Throws<RosterException>(() => Load(list));
        Assert.Equal((3, "Al Roe; Bo Fry"), (error.Line, Load(list, error.Take("to leave")).Names()));
    }

    [Theory]
    [InlineData("Photo consent", "Yes", "Declined")]
    [InlineData("Terms accepted", "yes", "no")]
    [InlineData("Coming by car", "yes", "no")]
    [InlineData("Fee status", "Home", "Deferred")]
    [InlineData("Year graduated", "2001", "2003")]
    [InlineData("Transferred from", "", "Oak School 2")]
    [InlineData("Absent", "0", "3")]
    [InlineData("Left handed", "no", "yes")]
    [InlineData("Parent contacted", "no", "yes")]
    [InlineData("Is staff", "yes", "yes")]
    [InlineData("Group", "Friends", "Teachers")]
    [InlineData("Notes", "+44 20 7946 0000", "+25% time")]
    [InlineData("Notes", "+1 555 0100", "+10 minutes")]
    [InlineData("Bringing", "Cake", "potato salad")]
    [InlineData("Attendance", "95%", "80%")]
    [InlineData("Notes", "left", "dropped French")]
    [InlineData("Notes", "", "transferred from 7a")]
    [InlineData("Status", "Active", "Fee exempt")]
    [InlineData("Disabled", "no", "yes")]
    [InlineData("Attendance", "Present", "Late")]
    [InlineData("Notes", "", "Photo: declined")]
    [InlineData("Comments", "", "Apologies, we may be late")]
    [InlineData("Notes", "new student", "teacher nearby")]
    [InlineData("Status", "Enrolled", "Enrolled (not paid)")]
    [InlineData("RSVP", "✔️", "✔️")]
    [InlineData("Meal", "Fish", "Declined")]
    [InlineData("Notes", "on the left", "left, please")]
    [InlineData("Notes", "left of May", "left 2")]
    [InlineData("Eligible for free meals", "yes", "no")]
    [InlineData("Reason for adjustment", "", "Dyslexia")]
    [InlineData("Notes", "bringing a cake", "sits with his wife")]
    [InlineData("Date", "Monday Morning", "Tuesday Afternoon")]
    [InlineData("Essen", "Fisch", "abgelehnt")]
    [InlineData("Answer 2", "Yes", "No")]
    [InlineData("Going on trip", "Yes", "No")]
    [InlineData("Going on the school trip", "Yes", "No")]
    [InlineData("Times suspended", "0", "2")]
    [InlineData("Parent", "", "yes")]
    [InlineData("Fare", "Student", "Full")]
    public void A_column_about_something_else_needs_no_option(string header, string usual, string other) =>
        Assert.Equal("Al Roe; Eve Ng; Bo Fry", Load(List(header, usual, other), new RosterOptions { Strict = true }).Names());

    [Fact]
    public void The_answers_of_a_quiz_are_no_replies() =>
        Assert.Equal(3, Load("Name,Answer\nAl Roe,Paris\nEve Ng,No\nBo Fry,Lyon").People.Count);

    private static string List(string header, string usual, string other) =>
        $"Name;{header}\nAl Roe;{usual}\nEve Ng;{other}\nBo Fry;{usual}";
}
