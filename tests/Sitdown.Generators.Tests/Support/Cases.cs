namespace Sitdown.Generators.Tests;

/// <summary>Builds a small case beside a valid chart, which must generate whatever the case does. <c>[C]</c> stands for the attributes of a valid chart.</summary>
internal static class Cases
{
    public const string Bystander =
        """namespace Elsewhere { [global::Sitdown.SeatingChart][global::Sitdown.Row("Zoe")] partial class Bystander; }""";

    public static string Expand(string source) => source.Replace("[C]", """[SeatingChart][Row("Ada")]""", StringComparison.Ordinal);

    public static Build Build(string source)
    {
        var build = UserProject.Of(Expand(source), Bystander).Build();
        Assert.Contains(build.Generated, file => file.SourceText.ToString().Contains("""chart.Row(["Zoe"]);""", StringComparison.Ordinal));
        return build;
    }
}
