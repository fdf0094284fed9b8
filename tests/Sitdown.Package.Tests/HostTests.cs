using static Sitdown.Package.Tests.PackageFeed;

namespace Sitdown.Package.Tests;

/// <summary>Sitdown beside what a host brings, and from a clone.</summary>
[Collection(nameof(PackageFeed))]
public class HostTests(PackageFeed feed)
{
    private const string Room = """
        [Sitdown.SeatingChart(Title = "Maths")]
        [Sitdown.Row("Tom, Katja")]
        partial class Maths;
        """;

    [SkippableTheory]
    [InlineData("11.3.23")]
    [InlineData("12.1.6")]
    public void An_Avalonia_program_draws_a_window_with_text_and_a_chart(string version)
    {
        if (OperatingSystem.IsLinux())
        {
            Needs.Tool("fc-list");
            Needs.Font("DejaVuSans.ttf");
        }

        var isEleven = version.StartsWith("11.", StringComparison.Ordinal);
        string[] packages = isEleven ? ["Avalonia.Headless", "Avalonia.Skia"] : ["Avalonia.Headless", "Avalonia.Skia", "Avalonia.HarfBuzz"];
        var references = packages.Select(package => $"""<PackageReference Include="{package}" Version="{version}" />""");
        var folder = feed.Project(
            "Window" + version[..2],
            Reference("Sitdown.Png") + string.Concat(references),
            $$"""
            using Avalonia;
            using Avalonia.Controls;
            using Avalonia.Headless;
            using Avalonia.Media.Imaging;

            AppBuilder.Configure<Application>().UseSkia(){{(isEleven ? "" : ".UseHarfBuzz()")}}
                .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false })
                .SetupWithoutStarting();
            Maths.Render("maths.png");
            var chart = new Bitmap("maths.png");
            var text = new TextBlock { Text = "Seats" };
            var window = new Window { Width = 300, Height = 200, Content = new StackPanel { Children = { text, new Image { Source = chart } } } };
            window.Show();
            Console.Write($"window {window.CaptureRenderedFrame()!.PixelSize.Width}, text {text.DesiredSize.Width > 0}, chart {chart.PixelSize.Width > 0}");
            {{Room}}
            """
        );

        // Avalonia's build task would report usage to its makers.
        Manual.AddToProject(
            folder,
            """<ItemGroup><PackageReference Include="Avalonia.BuildServices" Version="11.3.2" ExcludeAssets="all" /></ItemGroup>"""
        );
        var dotnet = Dotnet(folder).With("AVALONIA_TELEMETRY_OPTOUT", "1");

        Assert.Contains("window 300, text True, chart True", dotnet.Run("run"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_reference_to_a_clone_works_with_the_lines_of_the_manual()
    {
        CopySources(feed.NewFolder("sitdown"));
        var folder = feed.Project("FromClone", "", $"""Maths.Render("maths.pdf"); {Room}""");
        Manual.AddToProject(folder, Manual.XmlWith("ProjectReference"));

        Dotnet(folder).Run("run", "-p:RunAnalyzers=false");

        Assert.Equal(["Maths", "Tom", "Katja"], PdfSheet.Read(File.ReadAllBytes(Path.Combine(folder, "maths.pdf"))).Texts);
        Assert.Empty(Directory.GetFiles(folder, "lib*.pdb", SearchOption.AllDirectories));
    }

    [Fact]
    public void Every_format_is_rendered_without_the_assemblies_of_ImageSharp()
    {
        var folder = feed.Project(
            "NoImageSharp",
            Reference("Sitdown.Png") + Reference("Sitdown.Planning"),
            $$"""
            using Sitdown;
            using Sitdown.Png;
            var pack = SeatingPlan.Create(Maths.Chart, Roster.FromNames("Tom", "Katja")).ToDocument();
            foreach (var name in new[] { "pack.pdf", "pack.html", "{page}.svg", "{page}.png" })
            {
                pack.Render(name);
            }

            pack.Render("archive.pdf", new ChartRenderOptions { PdfStandard = PdfStandard.A3b });
            var own = new PdfSharpCore.Pdf.PdfDocument();
            using (var graphics = PdfSharpCore.Drawing.XGraphics.FromPdfPage(own.AddPage()))
            {
                Maths.Chart.Draw(graphics, new PdfSharpCore.Drawing.XRect(0, 0, 300, 200));
            }

            own.Save("own.pdf");
            Console.Write(string.Join(' ', AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name)));
            {{Room}}
            """
        );
        Dotnet(folder).Run("build", "-o", "output");
        var assemblies = Directory.GetFiles(Path.Combine(folder, "output"), "SixLabors.*.dll");
        Assert.Contains(assemblies, path => Path.GetFileName(path) == "SixLabors.ImageSharp.dll");
        Array.ForEach(assemblies, File.Delete);

        var loaded = Dotnet(folder).Run("output/NoImageSharp.dll");

        Assert.Contains("PdfSharpCore", loaded, StringComparison.Ordinal);
        Assert.DoesNotContain("SixLabors", loaded, StringComparison.Ordinal);
    }

    /// <summary>Copies what a build of the libraries reads, so that the test leaves the checkout alone.</summary>
    private static void CopySources(string clone)
    {
        string[] folders = ["src", "docs"];
        var sources = folders.SelectMany(name => Directory.EnumerateFiles(Repo.PathOf(name), "*", SearchOption.AllDirectories));
        foreach (var source in sources.Concat(Directory.EnumerateFiles(Repo.Root)))
        {
            var relative = Path.GetRelativePath(Repo.Root, source);
            if (!relative.Split(Path.DirectorySeparatorChar).Any(name => name is "bin" or "obj"))
            {
                var copy = Path.Combine(clone, relative);
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.Copy(source, copy);
            }
        }
    }
}
