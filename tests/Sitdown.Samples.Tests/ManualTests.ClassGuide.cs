using Microsoft.CodeAnalysis;

namespace Sitdown.Samples.Tests;

// The programs of the guide to a class, run as a teacher runs them.
public partial class ManualTests
{
    [Fact]
    public void The_class_guide_gives_the_same_plan_when_it_is_run_twice_in_one_month()
    {
        using var folder = new ScratchFolder();
        File.Copy(Repo.PathOf("samples/Term/7b.csv"), folder.PathOf("7b.csv"));
        var (program, _) = Generate(Example().Match(Read("docs/guide-class.md")).Groups[1].Value);

        // Beside the tests it finds the libraries.
        var path = Path.Combine(AppContext.BaseDirectory, "ClassGuide.dll");
        Assert.True(program.Emit(path).Success);
        var host = Path.Combine(AppContext.BaseDirectory, typeof(ManualTests).Assembly.GetName().Name!);
        SeatingPlan Run(string month)
        {
            var dotnet = new Tool("dotnet") { Folder = folder.Root };
            dotnet.Run("exec", "--runtimeconfig", host + ".runtimeconfig.json", "--depsfile", host + ".deps.json", path, month);
            return SeatingPlan.Load(folder.PathOf($"7b-{month}.json"));
        }

        var september = Run("September");
        var october = Run("October");

        Assert.Empty(october.Check(SeatingRule.NewPartners(september)));
        Assert.Empty(Run("October").ChangesSince(october));
    }
}
