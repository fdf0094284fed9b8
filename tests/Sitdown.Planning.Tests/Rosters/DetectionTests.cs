using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class DetectionTests
{
    [Theory]
    [InlineData("Name;Vorname\nvan Dijk;Ada\nLi;Bo")]
    [InlineData("Name,Surname\nAda,van Dijk\nBo,Li")]
    [InlineData("Nom;Prénom\nvan Dijk;Ada\nLi;Bo")]
    [InlineData("Nom de l'élève;Prénom de l’élève\nvan Dijk;Ada\nLi;Bo")]
    [InlineData("Nombre,Apellido(s)\nAda,van Dijk\nBo,Li")]
    [InlineData("Nombre;Primer apellido;Segundo apellido\nAda;van;Dijk\nBo;Li;")]
    [InlineData("Apellidos y nombre;Grupo\nvan Dijk, Ada;1\nLi, Bo;1")]
    [InlineData("Roepnaam;Tussenvoegsel;Achternaam\nAda;van;Dijk\nBo;;Li")]
    [InlineData("Vorname;Rufname;Name\nAdelheid;Ada;van Dijk\nBo;;Li")]
    [InlineData("Parent First Name,Student First Name,Student Last Name,Teacher Name\nEve,Ada,van Dijk,Mr X\nEve,Bo,Li,Mr X")]
    [InlineData("Legal Surname,Preferred Surname,Legal Forename\nBakker,van Dijk,Ada\nLi,,Bo")]
    [InlineData("Nom;Nom de naissance;Nom d'usage;Prénom\nBakker;X;van Dijk;Ada\nLi;Y;;Bo")]
    [InlineData("Last Name,First Name,Essay\nDate,,1 May\nPoints,,100\nClass average,,71\nvan Dijk,Ada,70\nLi,Bo,72")]
    [InlineData("Name,First name\nAda van Dijk,Ada\n\"Li, Bo\",Bo")]
    [InlineData("Name (Last, First)\nvan Dijk, Ada\nLi, Bo")]
    [InlineData("Name\nvan Dijk, Ada\n\"Li, Bo\"")]
    [InlineData("Student,Name\n1001,Ada van Dijk\n1002,Bo Li")]
    [InlineData("sep=;\r\nLast;First\r\nvan Dijk;Ada\r\nLi;Bo")]
    [InlineData("Id, Name\n=\"01\", \"van Dijk, Ada\"\n=\"02\", \"Li, Bo\" ")]
    [InlineData("Name:,Mrs Smith\nClass:,7b\n\nFirst name,Last name\nAda,van Dijk\nBo,Li\n\nTotal: 2")]
    [InlineData("Exported by,Mrs Smith\nCourse,Maths\nStudent,ID\n\"van Dijk, Ada\",1\n\"Li, Bo\",2")]
    [InlineData("Exported 2026-09-01\nCourse: Maths\nStudent\nAda van Dijk\nBo Li")]
    [InlineData("Student,,Marks\nFirst name,Last name,Test\nAda,van Dijk,1\nFirst name,Last name,Test\nBo,Li,2\nAverage,,1.5")]
    [InlineData("| Name | Class |\n|---|---|\n| Ada van Dijk | 7b |\n| Bo Li | 7b |")]
    [InlineData("```csv\nName,Class\nAda van Dijk,7b\nBo Li,7b\n```")]
    [InlineData("Name,Role\nAda van Dijk,Student\nEve,Teacher\nBo Li,Student")]
    [InlineData("Name,Role\nAda van Dijk,Parent\nBo Li,Teacher")]
    [InlineData("Name,Class,Seat\nAda van Dijk,7a,1\nBo Li,7a,2\nPrinted on 3 May 2026")]
    [InlineData("Name,Class,Seat\nAda van Dijk,7a,1\nBo Li,7a,2\nReport Generated 2026-09-01")]
    [InlineData("Name,Height\nAda van Dijk,5'4\"\nBo Li,5'9\"")]
    [InlineData("van Dijk, Ada\nLi, Bo")]
    [InlineData("Class 7b\n\n1. Ada van Dijk\n2. Bo Li")]
    [InlineData("Ada\u00A0van  Dijk;\n\u001B[1mBo Li\u001B[0m\0;")]
    public void Columns_are_known_by_their_meaning(string text) => Assert.Equal("Ada van Dijk; Bo Li", Load(text).Names());

    [Theory]
    [InlineData("Élève\nDUPONT DE LIGNY Marie Claire", "Marie Claire", "DUPONT DE LIGNY")]
    [InlineData("Nom Prénom\nLe Gall Anne", "Anne", "Le Gall")]
    [InlineData("Name\nJJ Smith", "JJ", "Smith")]
    [InlineData("Name\n\"King, Jr., Martin\"", "Martin", "King Jr.")]
    [InlineData("Name\nMartin King, Jr.", "Martin", "King, Jr.")]
    [InlineData("Name\nRobert \"Bob\" Li", "Robert \"Bob\"", "Li")]
    [InlineData("Name\n王芳", "王芳", "")]
    public void A_whole_name_is_split(string text, string given, string family)
    {
        var person = Assert.Single(Load(text).People);
        Assert.Equal((given, family), (person.GivenName, person.FamilyName));
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("Name,Class\n", "line 1: there is nobody below the headers 'Name' and 'Class'")]
    [InlineData("Ada,Li\nBo,Wu", "RosterOptions.NameColumn")]
    [InlineData("Ada\tLi\nBo\tWu", "HasHeader")]
    [InlineData("Ada Li, 7b\nBo Wu, 7b", "HasHeader")]
    [InlineData("Ada,Li,student\nBo,Wu,student\nEve,Ng,teacher", "HasHeader")]
    [InlineData("Email\nada@x.org\nbo@x.org", "'Email'")]
    [InlineData("Student,Class\n,7b", "no column of names was found under the headers 'Student' and 'Class'")]
    [InlineData("Ada\nBo, Cem, Dina\nEli", "line 2: 'Bo, Cem, Dina' looks like several cells")]
    [InlineData("Name,,Name\nAda,,Bo", "columns 1 and 3")]
    [InlineData("Name,Class\nLi, Ada,7b", "line 2: the row has 3 cells")]
    [InlineData("Name,Class\nAda,7b\nBo;7b", "line 3: 'Bo;7b' looks like several cells")]
    [InlineData("Name,Notes\nAda,\"shy\nBo,ok\nCem,\"loud\"", "line 2: a cell opens with a quotation mark")]
    [InlineData("<html><table><tr><td>Name", "a web page")]
    [InlineData("[{\"name\": \"Ada\"}]", "JSON")]
    [InlineData("Name,Class\nAl Roe,7a\n\nGroup,Meal\nEve Ng,fish", "line 5: 'Eve Ng' may be a person")]
    [InlineData("Name\nAl Roe (2 people)", "does not say who comes or how many")]
    [InlineData("%PDF-1.7", "a PDF")]
    [InlineData("PK\u0003\u0004 and no more", "damaged")]
    public void What_is_unclear_is_refused_with_its_cause(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<RosterException>(() => Load(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("Mark\nAda\nGuest\nBo")]
    [InlineData("Nia\nAda")]
    [InlineData("Student 1\nStudent 2")]
    public void A_name_that_is_like_a_header_stays_in_a_plain_list(string text) =>
        Assert.Equal(text.Split('\n'), Load(text).People.Select(person => person.Name));

    [Fact]
    public void The_header_may_stand_below_49_rows()
    {
        static string Below(int rows) => string.Concat(Enumerable.Repeat("Exported,today\n", rows)) + "Name,Class\nAda,7b";
        Assert.Equal("Ada", Load(Below(49)).Names());
        Assert.Throws<RosterException>(() => Load(Below(50)));
    }

    [Fact]
    public void Options_settle_it()
    {
        var byNumber = new RosterOptions
        {
            HasHeader = false,
            IdColumn = "3",
            GivenNameColumn = "2",
            FamilyNameColumn = "1",
        };
        Assert.Equal(
            [("7", "Ada Li"), ("8", "Bo Wu")],
            Load("Li,Ada,7\nWu,Bo,8", byNumber).People.Select(person => (person.Id, person.Name))
        );
        Assert.Equal(
            "Ada Li",
            Load("7b\n\nImię;Nazwisko\nAda;Li", new RosterOptions { GivenNameColumn = "imię", FamilyNameColumn = "Nazwisko" }).Names()
        );
        Assert.Equal("Bo", Load("Name,,Name\nAda,,Bo", new RosterOptions { NameColumn = "3" }).Names());
        Assert.Equal("Ada Li", Load("First:Last\nAda:Li", new RosterOptions { Separator = ':' }).Names());
        Assert.Equal("Name; Ada", Load("Name\nAda", new RosterOptions { HasHeader = false }).Names());
        Assert.Equal("Ada", Load("Wer\nAda", new RosterOptions { HasHeader = true }).Names());
        Assert.Equal("Ada; Bo", Load("ID,Name\n1,Ada\n1,Bo", new RosterOptions { IdColumn = "" }).Names());
        Assert.Contains(
            "did you mean 'Pupil'",
            Assert.Throws<RosterException>(() => Load("Pupil,Set\nAda,1", new RosterOptions { NameColumn = "Pupli" })).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_bad_byte_after_a_mark_has_its_line() =>
        Assert.Equal(3, Assert.Throws<RosterException>(() => Load([.. "\uFEFFName\r\nAda\r\nZo"u8, 0xEB, (byte)'\n'])).Line);
}
