using System.Text;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

public class RosterMutationTests
{
    private static readonly string[][] Headers =
    [
        ["Student ID", "First name", "Last name", "Notes"],
        ["Matrikelnummer", "Vorname", "Name", "Bemerkung"],
        ["Matricule", "Prénom", "Nom", "Divers"],
        ["ID", "Nombre", "Apellidos", "Notas"],
        ["Leerlingnummer", "Voornaam", "Achternaam", "Opmerking"],
    ];

    private static readonly string[][] People =
    [
        ["0041", "Zoë", "Müller-Lüdenscheidt", "a, b; c|d"],
        ["0042", "Seán", "O'Brien", "say \"hi\"\nthen go"],
        ["0043", "María José", "de la Cruz", ""],
    ];

    [Fact]
    public void Any_mix_of_traits_gives_the_same_people()
    {
        for (var seed = 0; seed < 1500; seed++)
        {
            var (bytes, text) = Written(new Random(seed));
            var people = Record.Exception(() => Load(bytes))?.Message
                ?? string.Join('/', Load(bytes).People.Select(person => $"{person.Id} {person.Name}"));
            Assert.True(
                people == "0041 Zoë Müller-Lüdenscheidt/0042 Seán O'Brien/0043 María José de la Cruz",
                $"seed {seed}: {people}\n{text}"
            );
        }
    }

    [Theory]
    [MemberData(nameof(ExportTests.Files), MemberType = typeof(ExportTests))]
    [InlineData("../workbook.xls")]
    public void A_damaged_file_gives_a_roster_or_a_roster_exception(string file)
    {
        var original = File.ReadAllBytes(PathOf(file));
        for (var seed = 0; seed < 300; seed++)
        {
            var diagnostic = Record.Exception(() =>
                Assert.All(Load(Mutations.Of(original, seed, "\",;\t|\r\n\0 ="u8.ToArray())).People, person => Assert.NotEmpty(person.Name))
            );
            Assert.True(diagnostic is null or RosterException, $"seed {seed}: {diagnostic}");
        }
    }

    private static (byte[] Bytes, string Text) Written(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (separator, padding, quotesAll, order) = (
            Any(",", ";", "\t", "|"),
            Any("", "", " "),
            Any(true, false),
            Enumerable.Range(0, 4).ToArray()
        );
        var (tail, recase) = (
            Any("", "", separator),
            Any<Func<string, string>>(cell => cell, cell => cell.ToUpperInvariant(), cell => cell.ToLowerInvariant())
        );
        random.Shuffle(order);
        string Cell(string cell) =>
            quotesAll || cell.AsSpan().ContainsAny(separator + "\"\n")
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell;
        string Line(string[] cells) => string.Join(separator + padding, order.Select(column => Cell(cells[column]))) + tail;

        var above = Any(
            "",
            "",
            $"sep={separator}\n",
            "Class 7b, autumn; term 1\n\n",
            $"Exported{separator}2026-09-01\nTeacher{separator}Mrs Smith\n"
        );
        var rows = People.Select(person => Line(person) + Any("", "", "\n", "\n" + separator + separator, "\n  "));
        var text = (
            above + string.Join('\n', rows.Prepend(Line([.. Any(Headers).Select(recase)]))) + Any("", "\n", "\n\n")
        ).ReplaceLineEndings(Any("\n", "\r\n", "\r"));
        var encoding = Any(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32);
        return (
            [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Normalize(Any(NormalizationForm.FormC, NormalizationForm.FormD)))],
            text
        );
    }
}
