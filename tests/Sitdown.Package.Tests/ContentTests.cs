using System.IO.Compression;
using System.Security.Cryptography;

namespace Sitdown.Package.Tests;

[Collection(nameof(PackageFeed))]
public class ContentTests(PackageFeed feed)
{
    [Theory]
    [InlineData("Sitdown")]
    [InlineData("Sitdown.Png")]
    [InlineData("Sitdown.Planning")]
    [InlineData("Sitdown.Preview")]
    public void A_package_has_its_readme_notices_docs_and_symbols(string package)
    {
        using var archive = feed.Open(package);
        using var symbols = feed.Open(package, "snupkg");

        Assert.Superset(
            new HashSet<string> { "README.md", "THIRD-PARTY-NOTICES.md", $"lib/net8.0/{package}.dll", $"lib/net8.0/{package}.xml" },
            NamesIn(archive)
        );
        Assert.Contains($"lib/net8.0/{package}.pdb", NamesIn(symbols));
    }

    [Fact]
    public void The_main_package_holds_the_compiler_extensions_the_licences_and_the_page_of_diagnostics()
    {
        using var archive = feed.Open("Sitdown");

        Assert.Superset(
            new HashSet<string>
            {
                "analyzers/dotnet/cs/Sitdown.Generators.dll",
                "analyzers/dotnet/cs/Sitdown.CodeFixes.dll",
                "docs/diagnostics.md",
                "licenses/noto-sans.txt",
            },
            NamesIn(archive)
        );
    }

    [Theory]
    [InlineData("Sitdown.Png")]
    [InlineData("Sitdown.Planning")]
    [InlineData("Sitdown.Preview")]
    public void An_extension_needs_exactly_its_own_version_of_the_main_package(string package)
    {
        using var archive = feed.Open(package);

        Assert.Contains($"id=\"Sitdown\" version=\"[{PackageFeed.Version}]\"", Manifest(archive, package), StringComparison.Ordinal);
    }

    [Fact]
    public void The_studio_is_a_tool_with_the_notices_of_what_it_bundles_and_no_native_symbols()
    {
        using var archive = feed.Open("Sitdown.Studio");

        Assert.Superset(
            new HashSet<string>
            {
                "README.md",
                "THIRD-PARTY-NOTICES.md",
                "licenses/noto-sans.txt",
                "tools/net8.0/any/DotnetToolSettings.xml",
            },
            NamesIn(archive)
        );
        Assert.DoesNotContain(NamesIn(archive), name => name.EndsWith("libHarfBuzzSharp.pdb", StringComparison.Ordinal));
    }

    [Fact]
    public void The_studio_has_the_licence_of_every_library_that_it_bundles()
    {
        using var archive = feed.Open("Sitdown.Studio");
        var notices = new StreamReader(archive.GetEntry("licenses/libraries.txt")!.Open()).ReadToEnd();
        var libraries = NamesIn(archive)
            .Where(name => name.EndsWith(".dll", StringComparison.Ordinal) && !name.EndsWith(".resources.dll", StringComparison.Ordinal))
            .Select(name => Path.GetFileNameWithoutExtension(name))
            .Where(name => !name.StartsWith("Sitdown", StringComparison.Ordinal))
            .ToList();

        Assert.Contains("OpenMcdf", libraries);
        Assert.All(libraries, library => Assert.Contains(library, notices, StringComparison.Ordinal));
        Assert.Superset(
            new HashSet<string> { "licenses/Apache-2.0.txt", "licenses/MPL-2.0.txt", "licenses/HarfBuzzSharp.txt" },
            NamesIn(archive)
        );
    }

    [Fact]
    public void A_second_build_gives_the_same_assemblies()
    {
        var again = feed.NewFolder("again");
        PackageFeed.Pack("src/Sitdown", again, Path.Combine(again, "build"));
        using var first = feed.Open("Sitdown");
        using var second = ZipFile.OpenRead(Directory.GetFiles(again, "*.nupkg").Single());

        Assert.Equal(3, AssemblyHashes(first).Count);
        Assert.Equal(AssemblyHashes(first), AssemblyHashes(second));
    }

    private static HashSet<string> NamesIn(ZipArchive archive) => [.. archive.Entries.Select(entry => entry.FullName)];

    private static string Manifest(ZipArchive archive, string package) =>
        new StreamReader(archive.GetEntry(package + ".nuspec")!.Open()).ReadToEnd();

    private static Dictionary<string, string> AssemblyHashes(ZipArchive archive) =>
        archive
            .Entries.Where(entry => entry.Name.EndsWith(".dll", StringComparison.Ordinal))
            .ToDictionary(entry => entry.Name, entry => Convert.ToHexString(SHA256.HashData(entry.Open())));
}
