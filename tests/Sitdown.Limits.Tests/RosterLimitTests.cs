using System.IO.Compression;
using static Sitdown.Planning.Tests.Rosters.RosterSamples;

namespace Sitdown.Limits.Tests;

public class RosterLimitTests
{
    [Fact]
    public void A_quarter_of_a_million_people_load_and_one_more_does_not()
    {
        var text = "ID,Name\n" + string.Concat(Enumerable.Range(0, 250_000).Select(id => $"{id},Ada Li\n"));
        Assert.Equal(250_000, Load(text).People.Count);
        AssertRefused("250,000 people", () => Load(text + "x,Bo"));
    }

    [Fact]
    public void A_hundred_thousand_people_are_seated_saved_and_loaded()
    {
        var hall = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat(new string('o', 25), 20))).Build();
        var roster = Roster.From(Enumerable.Range(0, 100_000).Select(id => new RosterEntry($"{id}", $"Person {id}")));
        var file = new MemoryStream();
        SeatingPlan.Create(Enumerable.Repeat(hall, 200), roster, [SeatingRule.NoNeighborsShare(person => person.Id[^1])]).Save(file);
        file.Position = 0;
        Assert.Equal(100_000, SeatingPlan.Load(file).Assignments.Count);
    }

    [Fact]
    public void A_plan_file_has_the_limits_of_a_room_file() =>
        Assert.Contains(
            "64 MB",
            Assert.Throws<SeatingPlanException>(() => SeatingPlan.Load(new MemoryStream(new byte[(64 << 20) + 1]))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("Party size")]
    [InlineData("Plus one")]
    public void A_head_count_is_held_to_the_limit_before_anyone_is_made(string header)
    {
        var text = $"Name,{header}\nBo Fry,Di Orr\n" + string.Concat(Enumerable.Repeat("Ada Li,99\n", 5_000));
        var list = header == "Plus one" ? text : text.Replace("Di Orr", "2", StringComparison.Ordinal);
        Refusal.Expect<RosterException>(() => Load(list, new RosterOptions { IncludeCompanions = true }), "250,000 people", megabytes: 64);
    }

    [Fact]
    public void An_endless_list_of_names_is_refused() =>
        AssertRefused("250,000 people", () => Roster.FromNames(Enumerable.Repeat("Ada", int.MaxValue)));

    [Fact]
    public void A_file_over_64_MB_is_refused_whether_or_not_its_length_is_known()
    {
        var large = new MemoryStream(new byte[(64 << 20) + 1]);
        AssertRefused("64 MB", () => Roster.Load(large));
        Assert.Equal(0, large.Position);

        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            large.CopyTo(packer);
        }

        packed.Position = 0;
        AssertRefused("64 MB", () => Roster.Load(new GZipStream(packed, CompressionMode.Decompress)));
    }

    [Fact]
    public void A_workbook_that_unpacks_to_over_256_MB_is_refused()
    {
        var filler = new string(' ', 1 << 20);
        AssertRefused("unpacks to more than the limit of 256 MB", () =>
            Load(Zip([.. Enumerable.Range(0, 257).Select(part => ($"xl/part{part}.xml", filler))]))
        );
    }

    [Theory]
    [InlineData("abcd")]
    [InlineData("ab  ")]
    [InlineData("абвг")]
    public void A_long_shared_string_is_kept_once_and_counted_in_every_cell(string letters)
    {
        byte[] Rows(int count) =>
            Workbook(Enumerable.Repeat(letters, 8_000), ("class", ["Name|Notes", .. Enumerable.Repeat("Ada Li|$", count)]));
        var within = Rows(3_000);
        var beyond = Rows(20_000);

        Refusal.Expect<RosterException>(() => Load(beyond), "100,000,000 characters in its cells", megabytes: 64);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var roster = Load(within);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 64 << 20);
        Assert.Equal(3_000, roster.People.Count);
        Assert.StartsWith(letters.Trim(), roster.People[^1]["Notes"], StringComparison.Ordinal);
    }

    [Fact]
    public void Running_out_of_memory_is_not_called_damage()
    {
        // The shared string takes 40 MB, and the heap is capped at 32 MB.
        using var folder = new ScratchFolder();
        var path = folder.PathOf("class.xlsx");
        File.WriteAllBytes(path, Workbook(Enumerable.Repeat(new string('a', 1 << 20), 20), ("class", ["Name", "Ada Li"])));
        var dotnet = new Tool("dotnet") { Environment = new Dictionary<string, string?> { ["DOTNET_GCHeapHardLimit"] = "0x2000000" } };

        var output = dotnet.Run(typeof(Program).Assembly.Location, path);

        Assert.StartsWith("OutOfMemoryException: there is not enough memory", output, StringComparison.Ordinal);
        Assert.Equal("Ada Li", Roster.Load(path).Names());
    }

    [Fact]
    public void Rows_columns_and_cells_have_limits()
    {
        Assert.Equal(2_000, Load("Name" + new string(',', 1_999) + "x\nAda").Columns.Count);
        AssertRefused("2,000 columns", () => Load("Name" + new string(',', 2_000) + "x\nAda"));
        AssertRefused("500,000 rows", () => Load("Name\n" + string.Concat(Enumerable.Repeat("1\n", 500_000))));
        AssertRefused("20,000,000 cells", () => Load(Repeated("Name," + new string(',', 1_998) + "\n", 10_006)));
        AssertRefused("20,000,000 cells", () => Load(Workbook(("wide", [new string('|', 1_999), .. Enumerable.Repeat("Ada", 10_000)]))));
    }

    [Fact]
    public void Names_and_lines_have_limits()
    {
        Assert.Equal(300, Load("Name\n" + new string('a', 300)).People[0].Name.Length);
        AssertRefused("300 characters", () => Load("Name\n" + new string('a', 301)));
        AssertRefused("300 characters", () => Load("Name\na" + string.Concat(Enumerable.Repeat("\u0301\u0323", 200_000))));
        AssertRefused("1,000,000 characters in a row", () => Load("Name,Notes\nAda," + new string('a', 1_000_000)));
    }

    private static byte[] Repeated(string line, int count) =>
        [.. Enumerable.Range(0, line.Length * count).Select(index => (byte)line[index % line.Length])];

    private static void AssertRefused(string limit, Func<Roster> load) =>
        Assert.Contains(limit, Assert.Throws<RosterException>(load).Message, StringComparison.Ordinal);
}
