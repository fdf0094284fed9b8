using Sitdown.Rosters;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class LanguageTests
{
    [Theory]
    [InlineData("Nº de aluno;Sobrenome;Nome")]
    [InlineData("Matricola;Cognome;Nome")]
    [InlineData("NIUB;Cognoms;Nom")]
    [InlineData("Elevnummer;Efternamn;Förnamn")]
    [InlineData("Studienummer;Efternavn;Fornavn")]
    [InlineData("Elevnr;Etternavn;Fornavn")]
    [InlineData("Opiskelijanumero;Sukunimi;Etunimi")]
    [InlineData("Isikukood;Perekonnanimi;Eesnimi")]
    [InlineData("Personas kods;Uzvārds;Vārds")]
    [InlineData("Asmens kodas;Pavardė;Vardas")]
    [InlineData("Nr albumu;Nazwisko ucznia;Imię ucznia")]
    [InlineData("UČO;Příjmení;Jméno")]
    [InlineData("ID;Priezvisko;Meno")]
    [InlineData("Neptun kód;Vezetéknév;Keresztnév")]
    [InlineData("Nr. matricol;Nume;Prenume")]
    [InlineData("JMBAG;Prezime;Ime")]
    [InlineData("Vpisna številka;Priimek;Ime")]
    [InlineData("ÖĞRENCİ NO;SOYADI;ADI")]
    [InlineData("ΑΜ;ΕΠΩΝΥΜΟ;ΟΝΟΜΑ")]
    [InlineData("Номер зачётки;Фамилия;Имя")]
    [InlineData("ID;Прізвище;Ім’я")]
    [InlineData("Факултетен номер;Фамилия;Име")]
    [InlineData("رقم الطالب;اسم العائلة;الاسم الأول")]
    [InlineData("ת.ז.;שם משפחה;שם פרטי")]
    [InlineData("अनुक्रमांक;उपनाम;नाम")]
    [InlineData("รหัสนักเรียน;นามสกุล;ชื่อ")]
    [InlineData("MSSV;Họ;Tên")]
    [InlineData("NISN;Nama belakang;Nama depan")]
    [InlineData("学生番号;姓;名")]
    [InlineData("学号;姓氏;名字")]
    [InlineData("학번;성;이름")]
    [InlineData("Campus ID;Nom / Surname;Prénom / First name")]
    public void Headers_are_known(string header)
    {
        var roster = Load($"{header}\n4711;Roe;Al\n4712;Fry;Bo", new RosterOptions { Strict = true });
        Assert.Equal(["4711 Al Roe", "4712 Bo Fry"], roster.People.Select(person => $"{person.Id} {person.Name}"));
    }

    [Fact]
    public void Every_key_of_a_language_file_is_in_its_README()
    {
        var readme = File.ReadAllText(Repo.PathOf("src/Sitdown.Planning/Rosters/Words/Languages/README.md"));
        var keys = Language.All.SelectMany(language => language.Keys).Select(key => key.TrimEnd('?', '!')).Distinct();
        Assert.All(keys, key => Assert.Contains($"`{key}`", readme, StringComparison.Ordinal));
    }

    [Fact]
    public void No_header_for_names_means_something_else_in_another_language()
    {
        string[] keys = ["given", "family", "name", "whole", "whole family first", "whole as written"];
        var headers = keys.SelectMany(Vocabulary.Words);
        Assert.All(headers, header => Assert.True(HeaderWords.Meaning(header).NamesPeople, header));
    }
}
