using System.Text;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Planning.Tests.Rosters;

/// <summary>Writes a random class through a random mix of the traits of real lists.</summary>
public class TraitMixTests
{
    private static readonly Dialect[] Dialects =
    [
        new(
            "Student ID|First name|Last name|Full name|Status|Role|Score|Partner",
            "Withdrawn|Teacher|Student|Average|Table 2",
            1252,
            "Zoë Given Mean Max Seán",
            "Guest O'Brien Null Müller Last"
        ),
        new(
            "Matrikelnummer|Vorname|Nachname|Name|Status|Rolle|Punkte|Begleitung",
            "abgemeldet|Lehrerin|Schüler|Mittelwert|Tisch 2",
            1252,
            "Jörg Änne Uwe Max Kai",
            "Weiß Kind Gast Öztürk Groß"
        ),
        new(
            "Nr albumu|Imię|Nazwisko|Imię i nazwisko|Status|Rola|Ocena|Osoba towarzysząca",
            "skreślony|nauczyciel|uczeń|Średnia|Grupa 2",
            1250,
            "Michał Łucja Jan Żaneta Ola",
            "Wałęsa Nowak Dąb Król Śliwa"
        ),
        new(
            "Öğrenci No|Adı|Soyadı|Adı Soyadı|Durum|Rol|Sınıf|Refakatçi",
            "ayrıldı|öğretmen|öğrenci|Ortalama|Sınıf 2",
            1254,
            "Ayşe Oğuz Can İpek Işıl",
            "Yılmaz Şahin Kaya Doğan Çelik"
        ),
        new(
            "Номер зачётки|Имя|Фамилия|Полное имя|Статус|Роль|Оценка|Спутник",
            "отчислен|учитель|ученик|Итого|Группа 2",
            1251,
            "Иван Ольга Пётр Юлия Лев",
            "Зуев Ким Орлова Шевчук Белых"
        ),
        new("学籍番号|名|姓|氏名|状態|役割|番号|同伴者", "退学|教員|生徒|平均|2班", 932, "太郎 花子 葵 蓮 健一", "山田 佐藤 森 林 小川"),
    ];

    [Fact]
    public void A_list_gives_the_same_people_or_an_error_whose_advice_does()
    {
        for (var seed = 0; seed < 600; seed++)
        {
            var list = new RandomList(new Random(seed));
            var context = $"seed {seed}, {list.Container}:\n{string.Join('\n', list.Rows)}\n";
            var bytes = list.Bytes();
            var options = new RosterOptions { Strict = true };
            while (Record.Exception(() => Load(bytes, options)) is { } error)
            {
                var choice = list.Choices.FirstOrDefault(choice => error.Message.Contains(choice, StringComparison.Ordinal));
                Assert.True(choice is not null && list.Choices.Remove(choice), context + error);
                options = Assert.IsType<RosterException>(error).Take(choice, options);
            }

            var people = Load(bytes, options)
                .People.Select(person => person.Id.StartsWith("00", StringComparison.Ordinal) ? $"{person.Id} {person.Name}" : person.Name);
            Assert.True(list.Expected.SequenceEqual(people), context + string.Join('/', people));
            Assert.True(list.Choices.Count == 0, $"{context}nothing asked for {string.Join(", ", list.Choices)}");
        }
    }

    private sealed record Dialect(string Headers, string Words, int CodePage, string GivenNames, string FamilyNames);

    private sealed class RandomList
    {
        private const int Id = 0;
        private const int Given = 1;
        private const int Family = 2;
        private const int Whole = 3;
        private const int Status = 4;
        private const int Role = 5;
        private const int Score = 6;
        private const int Partner = 7;

        private readonly Random _random;
        private readonly Dialect _dialect;
        private readonly string[] _words;
        private readonly int[] _columns;

        public RandomList(Random random)
        {
            _random = random;
            _dialect = Any(Dialects);
            _words = _dialect.Words.Split('|');
            Container = Any("csv", "legacy", "legacy", "xlsx", "strict", "ods", "html");
            int[] optional = [Id, Status, Role, Partner];
            _columns = [.. Any<int[]>([Given, Family], [Whole]), Score, .. optional.Where(_ => Maybe())];
            random.Shuffle(_columns);
            HasIds = _columns.Contains(Id);

            Rows.AddRange(Any<string[]>([], ["2026/27", ""]));
            Add(_dialect.Headers.Split('|'));
            AddPeople();
            if (Maybe())
            {
                Add(["", "", _words[3], _words[3], "", "", "12.5", ""]);
            }
        }

        public string Container { get; }

        public bool HasIds { get; }

        public List<string> Rows { get; } = [];

        public List<string> Expected { get; } = [];

        /// <summary>A text of the right choice, for each question that the list must raise.</summary>
        public HashSet<string> Choices { get; } = [];

        private bool IsText => Container is "csv" or "legacy";

        public byte[] Bytes()
        {
            if (!IsText)
            {
                return Workbooks.Of(Container, [.. Rows]);
            }

            var encoding = Container == "csv" ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(_dialect.CodePage)!;
            var bytes = encoding.GetBytes(string.Join("\r\n", Rows).Replace('|', Any(';', '\t')));
            if (!System.Text.Unicode.Utf8.IsValid(bytes))
            {
                Choices.Add($"GetEncoding({_dialect.CodePage})");
            }

            return bytes;
        }

        private void AddPeople()
        {
            var names = _dialect
                .GivenNames.Split(' ')
                .SelectMany(_ => _dialect.FamilyNames.Split(' '), (given, family) => (given, family))
                .ToArray();
            _random.Shuffle(names);
            var count = _random.Next(4, 12);
            var secondTable = Any(-1, -1, 2, count - 1);
            var decoration = Any("{0}", "#{0}", "'{0}'");
            var isTurned = Maybe();
            for (var index = 0; index < count; index++)
            {
                if (index == secondTable)
                {
                    Rows.AddRange(Any<string[]>([""], ["", _words[4]]));
                    _random.Shuffle(_columns);
                    Add(_dialect.Headers.Split('|'));
                }

                var (given, family) = names[index];
                var id = $"00{index}71";
                var name = Joined(names[index]);
                var isGone = index > 0 && _columns.Contains(Status) && Maybe();
                var isStaff = index > 0 && index != secondTable && _columns.Contains(Role) && Maybe();
                var isOpen = index == 2 && !isGone && !isStaff && _columns.Contains(Status) && Maybe();
                var hasPartner = index == 0 && _columns.Contains(Partner);
                Add([
                    decoration.Replace("{0}", id, StringComparison.Ordinal),
                    given,
                    family,
                    isTurned ? $"{family}, {given}" : name,
                    isGone || isOpen ? _words[0] + (isOpen ? "?" : "") : "OK",
                    _words[isStaff ? 1 : 2],
                    $"{_random.Next(20)}",
                    hasPartner ? Joined(names[^1]) : "",
                ]);
                if (!isGone && !isStaff)
                {
                    Expected.Add(HasIds ? $"{id} {name}" : name);
                    Expected.AddRange(hasPartner ? [Joined(names[^1])] : []);
                    Ask(hasPartner, "IncludeCompanions = true");
                    Ask(isOpen, "to seat them: Keep");
                    HideSometimes(index);
                }
            }
        }

        private void Ask(bool isInDoubt, string choice) => Choices.UnionWith(isInDoubt ? [choice] : []);

        private void HideSometimes(int index)
        {
            if (index == 1 && !IsText && Maybe())
            {
                Rows[^1] = "~" + Rows[^1];
                Expected.RemoveAt(Expected.Count - 1);
                Choices.Add("SkipHiddenRows = true");
            }
        }

        private string Joined((string Given, string Family) name) =>
            _dialect.CodePage == 932 ? $"{name.Family} {name.Given}" : $"{name.Given} {name.Family}";

        private void Add(string[] cells) => Rows.Add(string.Join('|', _columns.Select(column => cells[column])));

        private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

        private bool Maybe() => _random.Next(5) < 2;
    }
}
