using Sitdown.Planning.Tests.Printouts;
using UglyToad.PdfPig;

namespace Sitdown.Planning.Tests.Privacy;

/// <summary>
/// Two plans differ only in what their pages do not show. If their files have the same bytes, none of it is in them, whether as text,
/// compressed, hashed or in the order of things.
/// </summary>
public class HiddenDataTests
{
    private static readonly ChartRenderOptions Quiet = new() { Fonts = FontLibrary.Bundled, OnWarning = _ => { } };

    [SkippableTheory]
    [InlineData(1, NameDisplay.Id)]
    [InlineData(2, NameDisplay.Id)]
    [InlineData(3, NameDisplay.Id)]
    [InlineData(4, NameDisplay.Given)]
    [InlineData(5, NameDisplay.Given)]
    [InlineData(6, NameDisplay.Full)]
    public void No_format_holds_what_the_pages_do_not_show(int seed, NameDisplay names)
    {
        var options = new PrintoutOptions
        {
            Names = names,
            CountBy = "Paper",
            ColorBy = "Paper",
        };
        var secrets = new Secrets(seed);
        var plan = PlanWith(secrets, seed, names);

        var files = FilesOf(plan, options);
        var others = FilesOf(PlanWith(new Secrets(seed + 100), seed, names), options);

        Assert.Equal(files.Keys, others.Keys);
        Assert.Empty(files.Keys.Where(name => !files[name].AsSpan().SequenceEqual(others[name])).ToList());
        Assert.All(PackOutputs.Of(plan, options), output => Assert.Empty(secrets.In(output.Value)));
    }

    [Fact]
    public void Both_checks_notice_a_secret_that_is_shown()
    {
        var options = new PrintoutOptions { CountBy = "Paper", Columns = ["Medical"] };
        var secrets = new Secrets(1);
        var plan = PlanWith(secrets, 1, NameDisplay.Full);

        var files = FilesOf(plan, options);
        var others = FilesOf(PlanWith(new Secrets(2), 1, NameDisplay.Full), options);

        var differing = files.Keys.Where(name => !files[name].AsSpan().SequenceEqual(others[name]));
        Assert.Equal([".csv", ".html", ".pdf", ".png", ".svg"], differing.Select(Path.GetExtension).Distinct().Order());
        Assert.NotEmpty(secrets.In(PackOutputs.Of(plan, options)["PDF text"]));
    }

    [Fact]
    public void Each_text_of_an_attached_chart_is_on_a_page()
    {
        var details = (string word) => new SeatOptions { Note = $"{word}note", Badges = [$"{word}badge"] };
        var chart = SeatingChart
            .FloorPlan("ooo")
            .Seat("A1", details("free"))
            .Seat("A2", details("blocked") with { Blocked = true })
            .Seat("A3", details("taken") with { Name = "Ada" })
            .Build();

        var pdf = chart.Render(Quiet with { PdfStandard = PdfStandard.A3b });

        using var document = PdfDocument.Open(pdf);
        var attached = SeatingChart.Load(new MemoryStream(Assert.Single(PackOutputs.AttachmentsOf(pdf))));
        var texts = attached.Seats.SelectMany(seat => seat.Badges.Append(seat.Note)).OfType<string>().ToList();
        Assert.Contains("takennote", texts);
        Assert.All(texts, text => Assert.Contains(text, document.GetPage(1).Text, StringComparison.Ordinal));
    }

    private static SortedDictionary<string, byte[]> FilesOf(SeatingPlan plan, PrintoutOptions options)
    {
        using var folder = new ScratchFolder();
        var pack = plan.ToDocument(PrintedPack.EveryKind, options);
        foreach (var standard in Enum.GetValues<PdfStandard>())
        {
            pack.Render(folder.PathOf($"{standard}.pdf"), Quiet with { PdfStandard = standard });
            pack.Render(folder.PathOf($"{standard}-ua.pdf"), Quiet with { PdfStandard = standard, Accessible = true });
        }

        pack.Render(folder.PathOf("pack.html"), Quiet);
        pack.Render(folder.PathOf("{page}.svg"), Quiet);
        pack.Render(folder.PathOf("{page}.png"), Quiet with { Dpi = 20 });
        plan.SaveCsv(folder.PathOf("seats.csv"), options);
        return new(Directory.GetFiles(folder.Root).ToDictionary(path => Path.GetFileName(path), File.ReadAllBytes), StringComparer.Ordinal);
    }

    private static SeatingPlan PlanWith(Secrets secrets, int seed, NameDisplay names)
    {
        string[] givenNames = ["Ada", "Bo", "Cem", "Dina", "Emil"];
        var random = new Random(seed);
        random.Shuffle(givenNames);
        var people = givenNames.Select((given, index) => Person(secrets, $"C{index}", given, names)).ToList();
        var room = Room(secrets, seed);
        if (names == NameDisplay.Id)
        {
            var kept = new SeatOptions
            {
                Name = $"{people[0].GivenName}'s aide",
                Note = secrets.Next(),
                Photo = secrets.Photo(),
            };
            room = room.WithSeats(new Dictionary<string, SeatOptions> { [room.Seats[^1].Label] = kept });
        }

        var rules = people.Zip(room.Seats, (person, seat) => SeatingRule.At(person.Id, seat.Label));
        return SeatingPlan.Create(room, Roster.From(people), rules);
    }

    private static RosterEntry Person(Secrets secrets, string id, string given, NameDisplay names)
    {
        var person = names switch
        {
            NameDisplay.Id => new RosterEntry(id, secrets.Next(), secrets.Next()),
            NameDisplay.Given => Roster.FromNames($"{given} {secrets.Next()}").People[0],
            _ => new RosterEntry(id, given, "Roy"),
        };
        return person.With("Paper", "Physics").With("Medical", secrets.Next());
    }

    /// <summary>
    /// Each kind of room, with secrets wherever it takes a word that is not drawn, and on seats of the secrets' choosing.
    /// </summary>
    private static SeatingChart Room(Secrets secrets, int seed)
    {
        var style = secrets.Next();
        var sign = secrets.Letter();
        var builder = (seed % 3) switch
        {
            0 => SeatingChart
                .Free(6)
                .GroupTable(
                    new TableOptions
                    {
                        Columns = 6,
                        Rows = 1,
                        Id = secrets.Next(),
                        Tags = [secrets.Next()],
                    }
                ),
            1 => SeatingChart
                .FloorPlan("ooooo".Insert(secrets.Place(), $"{sign}"))
                .Legend(sign, new LegendOptions { Tags = [secrets.Next()] })
                .Legend('9', new LegendOptions { Fixture = secrets.Next() }),
            _ => SeatingChart
                .Measured(9, 5)
                .Desk(
                    new DeskOptions
                    {
                        X = 4.5,
                        Y = 2,
                        Seats = 6,
                        Id = secrets.Next(),
                        Tags = [secrets.Next()],
                    }
                ),
        };
        var labels = builder.Build().Seats.Select(seat => seat.Label).ToList();
        return builder
            .BlockStyle(style, new BlockStyle { Fill = "#eeeeff" })
            .TextStyle(secrets.Next(), new TextStyle { Weight = 700 })
            .Seat(labels[^1], new SeatOptions { Style = style })
            .Seat(labels[secrets.Place()], new SeatOptions { Tags = [secrets.Next()] })
            .SeatRange(labels[secrets.Place()], new SeatRangeOptions { Tags = [secrets.Next()] })
            .Build();
    }

    private sealed class Secrets(int seed)
    {
        private readonly Random _random = new(seed);
        private readonly List<string> _words = [];

        public string Next()
        {
            _words.Add(Letter() + new string(_random.GetItems<char>("abcdefghijklmnopqrstuvwxyz", 9)));
            return _words[^1];
        }

        public char Letter() => (char)('A' + _random.Next(26));

        public int Place() => _random.Next(5);

        public ChartImage Photo() => ChartImage.FromBytes(TestImages.Make("PNG", "-size", "4x4", $"xc:gray{_random.Next(100)}"));

        public List<string> In(string text) => _words.FindAll(word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
    }
}
