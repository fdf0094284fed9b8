using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>What the packages put into a program's output folder.</summary>
[Collection(nameof(PackageFeed))]
public class OutputTests(PackageFeed feed)
{
    // Only Sitdown.Planning brings it, for rosters that are web pages.
    private const double HtmlParserMegabytes = 1.3;

    private const string Program = """Sitdown.SeatingChart.FloorPlan("oo").Build().Render("room.pdf");""";

    [Theory]
    [InlineData("Sitdown", "build", 60)]
    [InlineData("Sitdown.Planning", "publish -r win-x64", 12)]
    [InlineData("Sitdown.Png", "build", 275)]
    [InlineData("Sitdown.Png", "publish -r win-x64", 25)]
    public void The_output_has_no_native_symbols(string package, string command, int maxMegabytes)
    {
        var files = Output($"Size{package}{command.Split(' ')[0]}", package, command);

        Assert.Empty(NativeSymbols(files));
        var isHtmlParser = files.ToLookup(file => file.Name == "AngleSharp.dll");
        Assert.InRange(isHtmlParser[false].Sum(file => file.Length) / 1e6, 1, maxMegabytes);
        Assert.InRange(isHtmlParser[true].Sum(file => file.Length) / 1e6, 0, HtmlParserMegabytes);
    }

    [Fact]
    public void A_single_file_has_no_native_symbols_beside_it()
    {
        var files = Output("OneFile", "Sitdown.Png", "publish -r win-x64 --no-self-contained -p:PublishSingleFile=true");

        Assert.Empty(NativeSymbols(files));
        Assert.Contains(files, file => file.Name == "libSkiaSharp.dll");
    }

    [Fact]
    public void Native_symbols_come_when_they_are_asked_for()
    {
        var files = Output("Symbols", "Sitdown.Png", "publish -r win-x64", Manual.XmlWith("SitdownIncludeNativeSymbols"));

        Assert.Equal(["libHarfBuzzSharp.pdb", "libSkiaSharp.pdb"], NativeSymbols(files));
    }

    [Fact]
    public void A_build_has_native_code_for_three_systems_and_on_Linux_needs_no_fontconfig()
    {
        var files = Output("Natives", "Sitdown.Png", "build");

        foreach (var library in new[] { "libHarfBuzzSharp", "libSkiaSharp" })
        {
            Assert.All([".so", ".dylib", ".dll"], extension => Assert.Contains(files, file => file.Name == library + extension));
        }

        Assert.All(files.Where(file => file.Name == "libSkiaSharp.so"), file =>
            Assert.False(File.ReadAllBytes(file.FullName).AsSpan().IndexOf("libfontconfig.so"u8) >= 0, file.FullName)
        );
    }

    private static IEnumerable<string> NativeSymbols(FileInfo[] files) =>
        files
            .Where(file => file.Extension == ".pdb" && file.Name.StartsWith("lib", StringComparison.Ordinal))
            .Select(file => file.Name)
            .Order(StringComparer.Ordinal);

    private FileInfo[] Output(string name, string package, string command, string properties = "")
    {
        var folder = feed.Project(name, Reference(package), Program);
        Manual.AddToProject(folder, $"<PropertyGroup>{properties}</PropertyGroup>");
        Dotnet(folder).Run([.. command.Split(' '), "-o", "output", "-p:DisableTransitiveFrameworkReferenceDownloads=true"]);
        return new DirectoryInfo(Path.Combine(folder, "output")).GetFiles("*", SearchOption.AllDirectories);
    }
}
