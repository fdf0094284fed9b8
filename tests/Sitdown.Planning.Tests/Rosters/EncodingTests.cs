using System.Text;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class EncodingTests
{
    public static TheoryData<int, string, string> Lists =>
        new()
        {
            { 1250, "Imię i nazwisko", "Michał Wałęsa; Małgorzata Dąbrowska; Paweł Zieliński" },
            { 852, "Imię i nazwisko", "Michał Wałęsa; Małgorzata Dąbrowska; Paweł Zieliński" },
            { 1250, "Jméno", "Jiří Dvořák; Tomáš Kučera; Zdeněk Růžička" },
            { 1250, "Név", "Szűcs Gergő; Tóth Győző; Kőműves Enikő" },
            { 1250, "Ime i prezime", "Ivan Kovačević; Đurđa Jurić; Luka Marić" },
            { 1254, "Adı Soyadı", "Ayşe Yılmaz; Oğuz Işık; Gül Şahin" },
            { 1257, "Vardas", "Eglė Žukauskaitė; Rūta Petraitytė; Gabrielė Butkutė" },
            { 1251, "Имя", "Ольга Смирнова; Иван Козлов; Мария Лебедева" },
            { 866, "Имя", "Ольга Смирнова; Иван Козлов; Мария Лебедева" },
            { 20866, "Имя", "Ольга Смирнова; Иван Козлов; Мария Лебедева" },
            { 1251, "Ім'я", "Олена Шевченко; Андрій Ткачук; Марія Бондаренко" },
            { 1253, "Όνομα", "Μαρία Παπαδοπούλου; Γιώργος Νικολάου; Ελένη Βασιλάκη" },
            { 932, "氏名", "山田 太郎; 佐藤 花子; 中村 健一" },
            { 936, "姓名", "王小明; 李芳; 张伟; 刘洋" },
            { 950, "姓名", "陳志明; 林怡君; 張家豪; 黃雅婷" },
            { 949, "이름", "김민준; 이서연; 박지호; 최수아" },
        };

    [Theory]
    [MemberData(nameof(Lists))]
    public void A_header_settles_the_code_page(int codePage, string header, string names)
    {
        var roster = Load(Encoded(codePage, header, names));
        Assert.Equal(names, roster.Names());
        Assert.Empty(roster.Notes);
    }

    [Theory]
    [MemberData(nameof(Lists))]
    public void Letters_alone_give_the_code_page_with_a_note(int codePage, string header, string names)
    {
        var roster = Load(Encoded(codePage, "Name", names));
        Assert.True(names == roster.Names(), $"{header}: {roster.Names()}");
        Assert.Contains("RosterOptions.Encoding", Assert.Single(roster.Notes).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Søren Bøgh; Åse Møller; Kjær Løkke")]
    [InlineData("Hélène Lefèvre; François Noël; Michèle Côté")]
    [InlineData("João Gonçalves; Inês Magalhães; Simões Araújo")]
    [InlineData("Íñigo Muñoz; José Peña; Ángel Núñez")]
    [InlineData("Guðrún Þórðardóttir; Sigríður Ýr; Davíð Ægisson")]
    [InlineData("Søren Müller; Michèle Muñoz; Niccolò Gonçalves")]
    public void Western_names_stay_western(string names) => Assert.Equal(names, Load(Encoded(1252, "Name", names)).Names());

    [Theory]
    [InlineData(1252, "Zoë Fry")]
    [InlineData(1252, "Łucja Żak")]
    [InlineData(1252, "Иван Козлов")]
    [InlineData(1252, "山田 太郎")]
    [InlineData(1250, "Zoë Müller")]
    [InlineData(1251, "Иван Козлов")]
    [InlineData(10000, "Zoë Müller")]
    public void Text_that_was_encoded_twice_is_noticed(int codePage, string name)
    {
        var twice = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(Encoding.UTF8.GetBytes(name));
        Assert.Contains(Load($"Name\n{twice}").Notes, note => note.Message.Contains("UTF-8", StringComparison.Ordinal));
        Assert.Empty(Load($"Name\n{name}").Notes);
    }

    [Fact]
    public void A_web_page_names_its_own_code_page() =>
        Assert.Equal("Kučera", Load(Encoded(1250, "<meta charset=windows-1250><table><tr><td>Name<tr><td>", "Kučera")).Names());

    private static byte[] Encoded(int codePage, string header, string names) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(string.Join("\r\n", names.Split("; ").Prepend(header)));
}
