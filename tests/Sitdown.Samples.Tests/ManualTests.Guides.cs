using Microsoft.CodeAnalysis;
using Sitdown.Exams;

namespace Sitdown.Samples.Tests;

// The first program of each guide, as a reader pastes it into a new console project.
public partial class ManualTests
{
    // The studio is a tool, so its README has commands and no C#.
    private static readonly string ToolReadme = Path.Combine("src", "Sitdown.Studio", "README.md");

    public static TheoryData<string> Guides => [.. PagePaths().Where(page => page != ToolReadme && IsGuide(Path.GetFileName(page)))];

    [Theory]
    [MemberData(nameof(Guides))]
    public async Task The_first_example_of_a_guide_is_a_whole_program(string page)
    {
        var source = ExampleOf(page, 0);

        Assert.Empty(await Compile(source, ImplicitUsings));
        Assert.NotNull(Generate(source, ImplicitUsings).Generated.GetEntryPoint(CancellationToken.None));
    }

    [Fact]
    public void The_class_guide_gives_the_same_plan_when_it_is_run_twice_in_one_month()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repo.PathOf("samples/Term/7b.csv"), folder.PathOf("7b.csv"));
        var program = BuildGuide("docs/guide-class.md");
        SeatingPlan Run(string month)
        {
            RunGuide(program, folder, month);
            return SeatingPlan.Load(folder.PathOf($"7b-{month}.json"));
        }

        var september = Run("September");
        var october = Run("October");

        Assert.Empty(october.Check(SeatingRule.NewPartners(september)));
        Assert.Empty(Run("October").ChangesSince(october));
    }

    [Fact]
    public void The_wedding_guide_writes_the_files_that_it_lists()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repo.PathOf("samples/Wedding/guests.csv"), folder.PathOf("guests.csv"));

        RunGuide(BuildGuide("docs/guide-wedding.md"), folder);

        Assert.Equal(
            ["wedding-cards.pdf", "wedding-caterer.pdf", "wedding-poster.pdf", "wedding-room.pdf"],
            Directory.GetFiles(folder.Root, "*.pdf").Select(Path.GetFileName).Order(StringComparer.Ordinal)
        );
        Assert.Equal("1-3", SeatingPlan.Load(folder.PathOf("wedding.json")).SeatOf("Amara Okafor").Label);
    }

    [Fact]
    public void The_morning_of_the_exam_guide_moves_only_those_of_the_flooded_room()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repo.PathOf("samples/Exam/entries.csv"), folder.PathOf("entries.csv"));
        File.Copy(Repo.PathOf("samples/Exam/timetable.csv"), folder.PathOf("timetable.csv"));
        RunGuide(BuildGuide("docs/guide-exam.md"), folder);
        var before = ExamSchedule.Load(folder.PathOf("week.json"));

        RunGuide(BuildGuide("docs/guide-exam.md", example: 1), folder);

        var after = ExamSchedule.Load(folder.PathOf("week.json")).Sittings.ToDictionary(sitting => (sitting.Person.Id, sitting.Paper.Code));
        Assert.All(before.Sittings, old =>
        {
            var now = after[(old.Person.Id, old.Paper.Code)];
            var wasFlooded = old is { Paper.Code: "PH1", Room.Title: "Drama studio" };
            Assert.Equal(old.End, now.End);
            Assert.NotNull(now.Version);
            Assert.Equal(!wasFlooded, (old.Room.Title, old.Seat.Label, old.Version) == (now.Room.Title, now.Seat.Label, now.Version));
        });
    }

    private static bool IsGuide(string name) =>
        name is "README.md" or "first-chart.md" || name.StartsWith("guide-", StringComparison.Ordinal);

    private static string ExampleOf(string page, int index) => Example().Matches(Read(page))[index].Groups[1].Value;

    private static string BuildGuide(string page, int example = 0)
    {
        // Beside the tests it finds the libraries.
        var path = Path.Combine(AppContext.BaseDirectory, Path.GetFileNameWithoutExtension(page) + ".dll");
        Assert.True(Generate(ExampleOf(page, example), ImplicitUsings).Generated.Emit(path).Success);
        return path;
    }

    private static void RunGuide(string program, ScratchFolder folder, params string[] arguments)
    {
        var host = Path.Combine(AppContext.BaseDirectory, typeof(ManualTests).Assembly.GetName().Name!);
        var dotnet = new Tool("dotnet") { Folder = folder.Root };
        dotnet.Run(["exec", "--runtimeconfig", host + ".runtimeconfig.json", "--depsfile", host + ".deps.json", program, .. arguments]);
    }
}
