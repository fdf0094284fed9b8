namespace Sitdown.Studio.Tests;

public class ScriptTests
{
    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void The_script_of_the_page_passes_the_strict_type_check()
    {
        var compiler = Needs.DataFile(Repo.PathOf("artifacts/typescript/node_modules/typescript/bin/tsc"));

        var output = Needs.Tool("node").Run(compiler, "--project", Repo.PathOf("src/Sitdown.Preview/Page"), "--listFiles");

        Assert.Contains("Page/page.js", output, StringComparison.Ordinal);
    }
}
