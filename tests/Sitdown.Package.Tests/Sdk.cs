namespace Sitdown.Package.Tests;

/// <summary>The <c>dotnet</c> command of an SDK.</summary>
internal static class Sdk
{
    public static Tool Eight(string folder)
    {
        var program = Needs.DataFile(Repo.PathOf("artifacts/dotnet8/lib/dotnet/dotnet"));
        var root = Path.GetDirectoryName(program)!;
        return (PackageFeed.Dotnet(folder) with { Path = program })
            .With("DOTNET_ROOT", root)
            .With("DOTNET_ROOT_X64", null)
            .With("DOTNET_ROOT_ARM64", null)
            .With("DOTNET_HOST_PATH", program)
            .With("PATH", root + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"));
    }

    public static Tool With(this Tool tool, string variable, string? value) =>
        tool with
        {
            Environment = new Dictionary<string, string?>(tool.Environment) { [variable] = value },
        };
}
