using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class OddNameTests
{
    [Theory]
    [InlineData("Zo\uFFFD Fry", "UTF-8")]
    [InlineData("Micha? Fry", "lost letters")]
    [InlineData("RenÃ©e Fry", "lost letters")]
    [InlineData("Ola WaÄ…s", "lost letters")]
    [InlineData("Linh Nguyá»…n", "lost letters")]
    [InlineData("<b>Bo</b> Fry", "more than a name")]
    [InlineData("bo@example.org Bo Fry", "more than a name")]
    [InlineData("Bo Fry 7b", "more than a name")]
    public void A_damaged_name_is_refused_even_where_Keep_is_set(string name, string cause)
    {
        var list = $"Name,Class\nAl Roe,7a\n{name},7a";
        var options = new RosterOptions { Keep = _ => true };
        var error = Assert.Throws<RosterException>(() => Load(list, options));

        Assert.StartsWith($"line 3: '{name}'", error.Message, StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal($"Al Roe; {name}", Load(list, error.Take("as they stand", options)).Names());
    }

    [Theory]
    [InlineData("First,Last\nAl,Roe\nBo,#REF!", "line 3: 'Bo' has '#REF!' under 'Last'", "as they stand", "Al Roe; Bo")]
    [InlineData("Forename,Surname\n,Roe\n,Fry", "'Forename' is empty", "'Roe' is a name", "Roe; Fry")]
    [InlineData("Surname,Xname\nRoe,Al\nFry,Al", "half of each name", "'Al' is a given", "Al Roe; Al Fry")]
    [InlineData("Roll no,UPN\n101,A901\n102,A902", "may go by", "'UPN'", "A901; A902")]
    [InlineData("ID,Name\n1.2E+11,Al Roe\n1.3E+11,Al Roe", "one person or several", "from the names", "Al Roe; Al Roe")]
    public void A_lost_part_or_id_is_asked_about(string list, string cause, string choice, string names)
    {
        var error = Assert.Throws<RosterException>(() => Load(list));

        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal(names, Load(list, error.Take(choice)).Names());
    }

    [Fact]
    public void A_companion_with_a_damaged_name_is_refused() =>
        Assert.StartsWith(
            "line 2: 'RenÃ©e Fry' has lost",
            Assert.Throws<RosterException>(() => Load("Name,Plus one\nAl Roe,RenÃ©e Fry", new() { IncludeCompanions = true })).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("First,Last\nAl,Roe\nBo,\n,Sukarno", "Al Roe; Bo; Sukarno")]
    [InlineData("Forename,Surname\nAl,\nBo,", "Al; Bo")]
    [InlineData("Surname,Class\nRoe,7a", "Roe")]
    [InlineData("Name\nAl Roe <al@example.org>\n\"Fry, Bo (bo@example.org)\"\nCy Lam cy@example.org", "Al Roe; Bo Fry; Cy Lam")]
    [InlineData("Name,Class\nAnna Lee 1,7a\nAnna Lee 2,7a", "Anna Lee 1; Anna Lee 2")]
    [InlineData("Name\nJOÃO SÃO\nÅSA ÄIJÄLÄ\nНІНА СІРА", "JOÃO SÃO; ÅSA ÄIJÄLÄ; НІНА СІРА")]
    [InlineData("Name,RSVP\nAl Roe,Yes\nRenÃ©e Fry,No", "Al Roe")]
    public void A_name_that_is_as_meant_or_is_not_printed_needs_no_note(string list, string names) =>
        Assert.Equal(names, Load(list, new RosterOptions { Strict = true }).Names());

    [Theory]
    [InlineData("Name,Class\nAl Roe,7a\n\nGroup,Room\nEve Ng,12", "line 5: 'Eve Ng' may be a person")]
    [InlineData("ID,Name\n4711,Al Roe\n\nClass,ID\n7b,4712", "line 5: '4712' may be a person")]
    public void A_table_that_may_list_people_is_not_left_out(string list, string message) =>
        Assert.StartsWith(message, Assert.Throws<RosterException>(() => Load(list)).Message, StringComparison.Ordinal);
}
