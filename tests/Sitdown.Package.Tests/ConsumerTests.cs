using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>Projects outside the repository, which know Sitdown only as packages.</summary>
[Collection(nameof(PackageFeed))]
public class ConsumerTests(PackageFeed feed)
{
    private const string Room = """
        [SeatingChart(Title = "Maths")]
        [Row("Tom, Katja", "*Teacher*")]
        partial class Maths;
        """;

    private static readonly string[] RoomTexts = ["Maths", "Tom", "Katja", "Teacher"];

    [Fact]
    public void A_new_project_renders_and_is_told_which_package_draws_png()
    {
        var folder = feed.Project(
            "First",
            Reference("Sitdown"),
            $$"""
            using Sitdown;
            Maths.Render("maths.pdf");
            try { Maths.Render("maths.png"); } catch (SeatingChartException exception) { Console.WriteLine(exception.Message); }
            {{Room}}
            """
        );

        Assert.Contains("Sitdown.Png", Dotnet(folder).Run("run"), StringComparison.Ordinal);
        Assert.Equal(RoomTexts, Read(folder, "maths.pdf").Texts);
        Assert.False(File.Exists(Path.Combine(folder, "maths.png")));
    }

    [Theory]
    [InlineData("true")]
    [InlineData("false")]
    public void A_bad_layout_fails_the_build_once_at_its_attribute(string runAnalyzers)
    {
        var folder = feed.Project(
            "Broken" + runAnalyzers,
            Reference("Sitdown"),
            """
            using Sitdown;
            Lab.Render("lab.pdf");
            [FreeSeatingChart(Columns = 3)]
            [HTable("Ada", "Bo"), HTable("Karl", "Eli")]
            partial class Lab;
            """
        );

        var (exitCode, output, _) = Dotnet(folder).TryRun("build", $"-p:RunAnalyzers={runAnalyzers}");

        Assert.NotEqual(0, exitCode);
        Assert.Contains(" 1 Error(s)", output, StringComparison.Ordinal);
        Assert.Contains("with the clash at !!", output, StringComparison.Ordinal);
        Assert.Contains(
            "Program.cs(4,23): error SIT001: the table of 'Karl' needs columns 3 to 4, but the room has 3",
            output,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain("error CS", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_net8_library_in_CSharp_12_shares_its_chart_with_an_application_on_that_runtime()
    {
        feed.Project(
            "Rooms",
            Reference("Sitdown"),
            "using Sitdown;\n/// <summary>A room.</summary>\n" + Room.Replace("partial", "public partial", StringComparison.Ordinal),
            "<TargetFramework>net8.0</TargetFramework><LangVersion>12</LangVersion><GenerateDocumentationFile>true</GenerateDocumentationFile>"
        );
        var folder = feed.Project(
            "School",
            """<ProjectReference Include="../Rooms/Rooms.csproj" />""",
            """Maths.Render("maths.pdf"); Console.Write($"Runtime {Environment.Version}");""",
            "<OutputType>Exe</OutputType><TargetFramework>net8.0</TargetFramework><SelfContained>true</SelfContained>"
        );

        Assert.Contains("Runtime 8.", Dotnet(folder).Run("run"), StringComparison.Ordinal);
        Assert.Equal(RoomTexts, Read(folder, "maths.pdf").Texts);
    }

    [Fact]
    public void The_single_file_sample_runs_from_the_package()
    {
        var folder = feed.NewFolder("SingleFile");
        var lines = File.ReadLines(Repo.PathOf("samples/SingleFile/room.cs"))
            .Select(line => line.StartsWith("#:project", StringComparison.Ordinal) ? $"#:package Sitdown@{PackageFeed.Version}" : line);
        File.WriteAllLines(Path.Combine(folder, "room.cs"), lines);

        Assert.Contains("| Tom, Katja", Dotnet(folder).Run("run", "room.cs"), StringComparison.Ordinal);
        Assert.Contains("Tatjana", Read(folder, "room.pdf").Texts);
    }

    [Fact]
    public void A_host_with_another_major_version_of_ImageSharp_renders()
    {
        // Version 3 is not freely licensed. This stand-in has none of the old types, so any call into ImageSharp would fail.
        var standIn = feed.Project(
            "SixLabors.ImageSharp",
            "",
            "namespace SixLabors.ImageSharp; public static class StandIn;",
            "<TargetFramework>net8.0</TargetFramework><Version>3.999.0</Version>"
        );
        Dotnet(standIn).Run("pack", "-o", feed.Folder);
        var folder = feed.Project(
            "Photos",
            Reference("Sitdown") + """<PackageReference Include="SixLabors.ImageSharp" Version="3.999.0" />""",
            $"""
            using Sitdown;
            Console.WriteLine(typeof(SixLabors.ImageSharp.StandIn).Assembly.GetName().Version);
            Maths.Render("maths.pdf");
            {Room}
            """
        );

        Assert.Contains("3.999", Dotnet(folder).Run("run"), StringComparison.Ordinal);
        Assert.Equal(RoomTexts, Read(folder, "maths.pdf").Texts);
    }

    private static PdfSheet Read(string folder, string name) => PdfSheet.Read(File.ReadAllBytes(Path.Combine(folder, name)));
}
