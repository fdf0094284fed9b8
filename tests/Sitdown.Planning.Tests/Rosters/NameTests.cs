using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class NameTests
{
    [Theory]
    [InlineData("Name\nRoe, Al Jr.", "Al Roe Jr.", "Roe Jr.", "Roe, Al Jr.")]
    [InlineData("Name\nRoe, Al Lee III", "Al Lee Roe III", "Roe III", "Roe, Al Lee III")]
    [InlineData("Name\nRahman, Md", "Md Rahman", "Rahman", "Rahman, Md")]
    [InlineData("Name\nRAHMAN, MD", "MD RAHMAN", "RAHMAN", "RAHMAN, MD")]
    [InlineData("Name\nAl Roe, MD", "Al Roe, MD", "Roe, MD", "Roe, Al MD")]
    [InlineData("Name\nRui Sá Neto", "Rui Sá Neto", "Sá Neto", "Sá Neto, Rui")]
    [InlineData("Name\nPRIYA K S", "PRIYA K S", "K S", "PRIYA K S")]
    [InlineData("Name\nEva van der Berg", "Eva van der Berg", "van der Berg", "Berg, Eva van der")]
    [InlineData("Name\nEva Van Damme", "Eva Van Damme", "Van Damme", "Van Damme, Eva")]
    [InlineData("Name\nNG Léa\nMOREAU Luc", "Léa NG", "NG", "NG, Léa")]
    [InlineData("Name\nJJ Smith\nAl Roe", "JJ Smith", "Smith", "Smith, JJ")]
    [InlineData("Kai Brandt (he/him, er/ihm)\nAl Roe", "Kai Brandt (he/him, er/ihm)", "Brandt", "Brandt, Kai")]
    [InlineData("Name,Class\nKai Brandt (he/him, er/ihm),7b", "Kai Brandt (he/him, er/ihm)", "Brandt", "Brandt, Kai")]
    [InlineData("Name\nBrandt, Kai [late]", "Kai Brandt [late]", "Brandt", "Brandt, Kai")]
    [InlineData("Name\nKemp, Robert (Bob)", "Robert (Bob) Kemp", "Kemp", "Kemp, Robert (Bob)")]
    [InlineData("Name\n- (Kai)", "(Kai)", "", "(Kai)")]
    [InlineData("Name\n\"., _ (Kai)\"", "(Kai)", "", "(Kai)")]
    [InlineData("Name\n. (Kai)", "(Kai)", "", "(Kai)")]
    [InlineData("Name\n., Sukarno", "Sukarno", "", "Sukarno")]
    [InlineData("First,Last\nSukarno,LNU", "Sukarno", "", "Sukarno")]
    [InlineData("First,Last\nNa,Null", "Na Null", "Null", "Null, Na")]
    [InlineData("First,Last\n민준,김", "김 민준", "김", "김 민준")]
    [InlineData("姓名\n王　芳\n李小明", "王 芳", "王", "王 芳")]
    [InlineData("Họ và tên\nLê Văn An", "Lê Văn An", "Lê", "Lê Văn An")]
    [InlineData("ФИО\nЗуева Анна Ильинична", "Анна Ильинична Зуева", "Зуева", "Зуева, Анна Ильинична")]
    [InlineData("Name\nBondar Olena Petrivna", "Olena Petrivna Bondar", "Bondar", "Bondar, Olena Petrivna")]
    [InlineData("Name\nИван Петрович Рабинович", "Иван Петрович Рабинович", "Рабинович", "Рабинович, Иван Петрович")]
    public void A_name_is_shown_split_and_sorted(string text, string name, string family, string sortName)
    {
        var person = Load(text, new RosterOptions { Strict = true }).People[0];
        Assert.Equal((name, family, sortName), (person.Name, person.FamilyName, person.SortName));
    }

    [Theory]
    [InlineData("First,Last\nAnna,Kovács", RosterNameOrder.FamilyFirst, "Kovács Anna", "Kovács")]
    [InlineData("Kovács Anna", RosterNameOrder.FamilyFirst, "Kovács Anna", "Kovács")]
    [InlineData("First,Last\n太郎,山田", RosterNameOrder.GivenFirst, "太郎 山田", "山田")]
    [InlineData("Név\nKovács Anna", RosterNameOrder.GivenFirst, "Anna Kovács", "Kovács")]
    public void The_order_can_be_stated(string text, RosterNameOrder order, string name, string family)
    {
        var person = Load(text, new RosterOptions { NameOrder = order }).People[0];
        Assert.Equal((name, family), (person.Name, person.FamilyName));
    }

    [Theory]
    [InlineData("ID,Name\n1,山田 太郎\n2,Rui Sá Neto\n3,Kai Brandt (he/him)")]
    [InlineData("Roll no\n23CS001\n23CS002")]
    public void A_saved_plan_keeps_the_parts_of_names(string text)
    {
        static object Parts(Roster roster) =>
            string.Join('/', roster.People.Select(person => (person.Name, person.FamilyName, person.SortName)));
        var roster = Load(text);
        var file = new MemoryStream();
        SeatingPlan.Create(SeatingChart.FloorPlan("ooo").Build(), roster).Save(file);
        file.Position = 0;

        Assert.Equal(Parts(roster), Parts(SeatingPlan.Load(file).Roster));
    }
}
