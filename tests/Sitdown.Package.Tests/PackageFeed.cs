using System.IO.Compression;

namespace Sitdown.Package.Tests;

/// <summary>Packs the solution once, into a feed outside the repository, and makes projects there that consume it.</summary>
public sealed class PackageFeed : IDisposable
{
    // No release has this version, so no cached package can stand in for the one under test.
    public const string Version = "999.0.0-test";

    private readonly ScratchFolder _scratch = new();

    public PackageFeed()
    {
        Pack("Sitdown.Generators.sln", Folder, _scratch.PathOf("build"));
        var cache = Dotnet(_scratch.Root)
            .Run("nuget", "locals", "global-packages", "--list", "--force-english-output")
            .Split(':', 2)[1]
            .Trim();

        // The packages under test are unpacked here; all others come from the machine's cache.
        _scratch.Write(
            "Directory.Build.props",
            $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{Folder}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{_scratch.PathOf("packages")}</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders>{cache}</RestoreAdditionalProjectFallbackFolders>
                <NuGetAudit>false</NuGetAudit>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
              </PropertyGroup>
            </Project>
            """
        );
    }

    public string Folder => _scratch.PathOf("feed");

    /// <summary>No server may outlive a test and hold its files, and the test host's own build settings must not leak in.</summary>
    public static Tool Dotnet(string folder) =>
        new("dotnet")
        {
            Folder = folder,
            Environment = new Dictionary<string, string?>
            {
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["UseSharedCompilation"] = "false",
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
                ["MSBuildExtensionsPath"] = null,
                ["MSBuildSDKsPath"] = null,
            },
        };

    public static void Pack(string project, string feed, string build) =>
        Dotnet(Repo.Root)
            .Run("pack", project, "-c", "Release", "-o", feed, "--artifacts-path", build, $"-p:Version={Version}", "-p:RunAnalyzers=false");

    public string PathOf(string package) => Path.Combine(Folder, $"{package}.{Version}.nupkg");

    public static string Reference(string package) => $"""<PackageReference Include="{package}" Version="{Version}" />""";

    public ZipArchive Open(string package, string extension = "nupkg") =>
        ZipFile.OpenRead(Path.Combine(Folder, $"{package}.{Version}.{extension}"));

    public string NewFolder(string name) => Directory.CreateDirectory(_scratch.PathOf(name)).FullName;

    /// <summary>Writes a project of one source file, and returns its folder.</summary>
    public string Project(
        string name,
        string items,
        string source,
        string properties = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>",
        string sdk = "Microsoft.NET.Sdk"
    )
    {
        var folder = NewFolder(name);
        File.WriteAllText(
            Path.Combine(folder, name + ".csproj"),
            $"""<Project Sdk="{sdk}"><PropertyGroup>{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>"""
        );
        File.WriteAllText(Path.Combine(folder, "Program.cs"), source);
        return folder;
    }

    public void Dispose() => _scratch.Dispose();
}

[CollectionDefinition(nameof(PackageFeed))]
public sealed class UsesPackageFeed : ICollectionFixture<PackageFeed>;
