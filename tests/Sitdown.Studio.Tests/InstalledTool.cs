using System.Reflection;
using Microsoft.Playwright;

namespace Sitdown.Studio.Tests;

/// <summary>Packs the tool as it was built for these tests, installs it outside the repository, and starts one browser.</summary>
public sealed class InstalledTool : IAsyncLifetime, IDisposable
{
    // No release has this version, so no cached package can stand in for the one under test.
    private const string Version = "999.0.0-test";

    private static readonly string Configuration = typeof(InstalledTool)
        .Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!
        .Configuration;

    private readonly ScratchFolder _scratch = new();
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public Tool Sitdown => new(_scratch.PathOf("tools/sitdown"));

    /// <summary>A project that has the library and its generator.</summary>
    public static string ProjectFile =>
        $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup>
                <Reference Include="{typeof(SeatingChart).Assembly.Location}" />
                <Analyzer Include="{Repo.PathOf($"src/Sitdown.Generators/bin/{Configuration}/netstandard2.0/Sitdown.Generators.dll")}" />
              </ItemGroup>
            </Project>
            """;

    /// <summary>No server may outlive a test and hold its files, and the test host's own build settings must not leak in.</summary>
    public static Tool Dotnet(string folder) =>
        new("dotnet")
        {
            Folder = folder,
            Environment = new Dictionary<string, string?>
            {
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["UseSharedCompilation"] = "false",
                ["MSBuildExtensionsPath"] = null,
                ["MSBuildSDKsPath"] = null,
            },
        };

    public Task InitializeAsync()
    {
        var feed = _scratch.PathOf("feed");
        string[] places = [$"-p:PublishDir={_scratch.PathOf("publish")}/", $"-p:NuspecOutputPath={_scratch.PathOf("nuspec")}/", "-o", feed];
        Dotnet(Repo.Root).Run(["pack", "src/Sitdown.Studio", "--no-build", "-c", Configuration, $"-p:PackageVersion={Version}", .. places]);
        var config = _scratch.Write(
            "nuget.config",
            $"""<configuration><packageSources><clear /><add key="feed" value="{feed}" /></packageSources></configuration>"""
        );
        Dotnet(_scratch.Root)
            .Run("tool", "install", "Sitdown.Studio", "--version", Version, "--tool-path", "tools", "--configfile", config);
        return Task.CompletedTask;
    }

    /// <summary>A new tab. It skips the test where there is no Chromium.</summary>
    public async Task<IPage> NewPageAsync()
    {
        var chromium = Needs.Tool("chromium").Path;
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        return await _browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 800 },
            }
        );
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }
    }

    public void Dispose()
    {
        _playwright?.Dispose();
        _scratch.Dispose();
    }
}

[CollectionDefinition(nameof(InstalledTool))]
public sealed class UsesInstalledTool : ICollectionFixture<InstalledTool>;
