using System.Text;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Sitdown.Generators.Tests;

/// <summary>To accept a change in generated code, run these with SITDOWN_UPDATE_SNAPSHOTS=1 and read the diff.</summary>
public class SnapshotTests
{
    private const string Version = "{version}";

    [Theory]
    [InlineData("Simple.13345e50.g.cs", Rooms.Simple)]
    [InlineData("Free.bf788978.g.cs", Rooms.Free)]
    [InlineData("School.Rooms.Wing.Plan.f07fcda1.g.cs", "namespace School.Rooms;\n" + Rooms.Plan)]
    [InlineData("Hall.37b3b1ed.g.cs", Rooms.Hall)]
    [InlineData("Wrong.89d28a7f.g.cs", """[FreeSeatingChart(Fill = "whit"), HTable("Ada", Span = 7, Id = "Door")] partial class Wrong;""")]
    public Task Generated_code_is_as_recorded(string fileName, string source)
    {
        var path = Repo.PathOf($"tests/Sitdown.Generators.Tests/Snapshots/{fileName}.txt");
        var version = typeof(ChartGenerator).Assembly.GetName().Version!.ToString(3);
        if (Environment.GetEnvironmentVariable("SITDOWN_UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(
                path,
                UserProject.Of(source).Build().Generated.Single().SourceText.ToString().Replace(version, Version, StringComparison.Ordinal)
            );
        }

        var test = Harness.Prepare(new CSharpSourceGeneratorTest<ChartGenerator, DefaultVerifier> { TestCode = source });
        test.TestState.GeneratedSources.Add(
            (
                typeof(ChartGenerator),
                fileName,
                SourceText.From(File.ReadAllText(path).Replace(Version, version, StringComparison.Ordinal), Encoding.UTF8)
            )
        );
        return test.RunAsync();
    }
}
