using System.Text;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class EncodingTests
{
    [Theory]
    [InlineData(1252, "Søren")]
    [InlineData(10000, "Zoë")]
    [InlineData(850, "Özlem")]
    [InlineData(1250, "Wałęsa")]
    [InlineData(1254, "Işık")]
    [InlineData(1257, "Eglė")]
    [InlineData(1251, "Ольга")]
    [InlineData(1253, "Μαρία")]
    [InlineData(932, "山田")]
    [InlineData(936, "王小明")]
    [InlineData(950, "陳志明")]
    [InlineData(949, "김민준")]
    public void A_code_page_is_refused_and_the_choice_that_shows_the_name_reads_it(int codePage, string name)
    {
        var bytes = Encoded(codePage, $"Name\r\nAl\r\n{name}");
        var error = Assert.Throws<RosterException>(() => Load(bytes));

        Assert.Equal(3, error.Line);
        Assert.Contains("\"CSV UTF-8\"", error.Message, StringComparison.Ordinal);
        Assert.Equal($"Al; {name}", Load(bytes, error.Take($"'{name}'")).Names());
    }

    [Theory]
    [InlineData(1200, "is UTF-16")]
    [InlineData(1201, "big-endian")]
    public void Utf16_without_its_mark_is_refused_until_named(int codePage, string choice)
    {
        var bytes = Encoding.GetEncoding(codePage).GetBytes("Name\nŁucja");
        Assert.Equal("Łucja", Load(bytes, Assert.Throws<RosterException>(() => Load(bytes)).Take(choice)).Names());
    }

    [Theory]
    [InlineData(1252, "Zoë Fry")]
    [InlineData(1252, "Łucja Żak")]
    [InlineData(1252, "Иван Козлов")]
    [InlineData(1252, "山田 太郎")]
    [InlineData(1250, "Zoë Müller")]
    [InlineData(1251, "Иван Козлов")]
    [InlineData(10000, "Zoë Müller")]
    public void Text_that_was_encoded_twice_is_refused(int codePage, string name)
    {
        var twice = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(Encoding.UTF8.GetBytes(name));
        Assert.Contains("UTF-8", Assert.Throws<RosterException>(() => Load($"Name\n{twice}")).Message, StringComparison.Ordinal);
        Assert.Empty(Load($"Name\n{name}").Notes);
    }

    [Theory]
    [InlineData(1250, "<meta charset=windows-1250>", "Kučera")]
    [InlineData(1252, "<meta http-equiv='Content-Type' content='text/html; charset=ISO-8859-1'>", "Šimon")]
    [InlineData(932, "<?xml version='1.0' encoding='Shift_JIS'?>", "山田")]
    public void A_web_page_names_its_own_code_page(int codePage, string head, string name) =>
        Assert.Equal(name, Load(Encoded(codePage, $"{head}<table><tr><td>Name<tr><td>{name}")).Names());

    private static byte[] Encoded(int codePage, string text) => CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text);
}
