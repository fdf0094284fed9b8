using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>Projects that are no console program for a current .NET.</summary>
[Collection(nameof(PackageFeed))]
public class ProjectKindTests(PackageFeed feed)
{
    [Fact]
    public void A_program_of_one_file_follows_its_room_file()
    {
        var folder = feed.NewFolder("OneFileRoom");
        var room = Path.Combine(folder, "lab.room.txt");
        File.WriteAllText(
            Path.Combine(folder, "app.cs"),
            $"""
            #:package Sitdown@{PackageFeed.Version}
            #:property PublishAot=false
            Console.Write(string.Join(' ', Lab.Chart.Seats));
            [Sitdown.RoomFile("lab.room.txt")]
            partial class Lab;
            """
        );

        File.WriteAllText(room, "A1 A2");
        Assert.EndsWith("A1 A2", Dotnet(folder).Run("run", "app.cs"), StringComparison.Ordinal);

        File.WriteAllText(room, "B1 B2");
        Assert.EndsWith("B1 B2", Dotnet(folder).Run("run", "app.cs"), StringComparison.Ordinal);
    }

    [Fact]
    public void Mistakes_in_Razor_files_are_reported_at_their_lines()
    {
        var folder = feed.Project(
            "Pages",
            Reference("Sitdown"),
            """WebApplication.Create().Run(); [Sitdown.FloorPlan("oo")] public partial class Lab;""",
            sdk: "Microsoft.NET.Sdk.Web"
        );
        Write("Markup.razor", "<p>Lab</p>", """<pre>@Lab.Chart.WithSeat("Z7", "Ada")</pre>""");
        Write("Code.razor", "@code {", """object Room => Lab.Chart.WithSeat("Z8", "Ada");""", "}");
        Write("View.cshtml", "@page", """<pre>@Lab.Chart.WithSeat("Z9", "Ada")</pre>""");
        Write("Own.razor", "<pre>@Hall.Chart</pre>", "@code {", """[Sitdown.FloorPlan("oo")] partial class Hall { }""", "}");
        Write("Tool.g.cs", """class Tool { object Room => Lab.Chart.WithSeat("Z6", "Ada"); }""");

        var (_, output, _) = Dotnet(folder).TryRun("build");

        Assert.Matches(@"Markup\.razor\(2,\d+\): error SIT050: .*'Z7'", output);
        Assert.Matches(@"Code\.razor\(2,35\): error SIT050: .*'Z8'", output);
        Assert.Matches(@"View\.cshtml\(2,\d+\): error SIT050: .*'Z9'", output);
        Assert.Matches(@"Own\.razor\(3,2\): error SIT017: the chart 'Hall' is declared in a Razor file, .* move it to a \.cs file", output);
        Assert.DoesNotContain("Z6", output, StringComparison.Ordinal);

        void Write(string name, params string[] lines) => File.WriteAllLines(Path.Combine(folder, name), lines);
    }

    [Fact]
    public void A_framework_that_is_too_old_is_refused_with_the_one_that_is_needed()
    {
        string[] packages = ["Sitdown", "Sitdown.Planning", "Sitdown.Png", "Sitdown.Preview"];
        var references = string.Concat(packages.Select(Reference));
        var folder = feed.Project("Old", references, "", "<TargetFrameworks>net48;netstandard2.0</TargetFrameworks>");

        var (_, output, _) = Dotnet(folder).TryRun("restore");

        foreach (var package in packages)
        {
            Assert.Matches($@"error NU1202: Package {package} \S+ is not compatible with net48 .* supports: net8\.0", output);
            Assert.Matches($@"error NU1202: Package {package} \S+ is not compatible with netstandard2\.0 .* supports: net8\.0", output);
        }
    }

    [SkippableFact]
    public void Under_WebAssembly_a_room_is_built_and_a_render_says_why_it_cannot_be_drawn()
    {
        var node = Needs.Tool("node");
        var folder = feed.Project(
            "Wasm",
            Reference("Sitdown"),
            """
            Console.WriteLine(string.Join(' ', Lab.Chart.Seats));
            try { Lab.Render(); } catch (Sitdown.SeatingChartException exception) { Console.WriteLine(exception.Message); }
            [Sitdown.SeatingChart, Sitdown.Row("Ada, Bo")] partial class Lab;
            """,
            sdk: "Microsoft.NET.Sdk.WebAssembly"
        );
        Dotnet(folder)
            .Run("publish", "-o", "output", "-p:PublishTrimmed=false", "-p:CompressionEnabled=false", "-p:WasmFingerprintAssets=false");
        File.WriteAllText(Path.Combine(folder, "package.json"), """{ "type": "module" }""");
        File.WriteAllText(
            Path.Combine(folder, "main.js"),
            "import { dotnet } from './output/wwwroot/_framework/dotnet.js'; await dotnet.run();"
        );

        var output = (node with { Folder = folder }).Run("main.js");

        Assert.Contains("A1: Ada A2: Bo", output, StringComparison.Ordinal);
        Assert.Matches("cannot draw under WebAssembly.*render on a server", output);
        Assert.DoesNotContain("Linux", output, StringComparison.Ordinal);
    }
}
