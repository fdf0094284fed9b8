using System.Runtime.InteropServices;

namespace Sitdown.Tests.Fonts;

/// <summary>Each case runs in a process of its own, which limits its address space just before the step under test.</summary>
public sealed class LowMemoryTests
{
    private const int AddressSpaceLimit = 9;
    private const long Headroom = 12 << 20;

    [SkippableTheory]
    [InlineData(nameof(OpenGivenFont))]
    [InlineData(nameof(OpenSystemFont))]
    [InlineData(nameof(EmbedWholeFont))]
    public void A_lack_of_memory_is_not_blamed_on_the_font_and_passes(string step)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The limit is set with a call of Linux.");
        var dotnet = Needs.Tool("dotnet") with { Environment = new Dictionary<string, string?> { ["MALLOC_ARENA_MAX"] = "1" } };

        var output = dotnet.Run(typeof(LowMemoryTests).Assembly.Location, step, Needs.Font(TestFonts.Cjk));

        Assert.Matches("^InsufficientMemoryException: There is not enough memory to .* font .*\nrendered\n$", output);
    }

    /// <summary>Renders once under the limit and once without it, and prints what happened.</summary>
    internal static void RunStep(string step, string font)
    {
        using var folder = new ScratchFolder();
        var fonts = step switch
        {
            nameof(OpenGivenFont) => OpenGivenFont(font),
            nameof(OpenSystemFont) => OpenSystemFont(font, folder),
            _ => EmbedWholeFont(font),
        };

        // The same code runs first with another library, so that the compiler needs no memory later.
        Render(FontLibrary.FromBytes(File.ReadAllBytes(font)));
        Limit((ulong)(System.Diagnostics.Process.GetCurrentProcess().VirtualMemorySize64 + Headroom));
        var underLimit = Render(fonts);
        Limit(ulong.MaxValue);
        Console.WriteLine(underLimit);
        Console.WriteLine(Render(fonts));
    }

    private static FontLibrary OpenGivenFont(string font) => FontLibrary.FromPaths(font);

    private static FontLibrary OpenSystemFont(string font, ScratchFolder folder)
    {
        File.Copy(font, folder.PathOf("cjk.ttc"));
        return TestFonts.WithSystem(folder.Root);
    }

    private static FontLibrary EmbedWholeFont(string font) => FontLibrary.FromBytes(File.ReadAllBytes(font).WithLicenceBits(0x100));

    private static string Render(FontLibrary fonts)
    {
        try
        {
            var chart = SeatingChart.FloorPlan("o").Font("Noto Sans CJK JP").Build().WithNames(["王芳"]);
            chart.Render(new ChartRenderOptions { Fonts = fonts, Threads = 1 });
            return "rendered";
        }
        catch (Exception exception) when (exception is SeatingChartException or OutOfMemoryException)
        {
            return $"{exception.GetType().Name}: {exception.Message}";
        }
    }

    private static void Limit(ulong bytes) => Assert.Equal(0, setrlimit(AddressSpaceLimit, [bytes, ulong.MaxValue]));

    [DllImport("libc")]
    private static extern int setrlimit(int resource, ulong[] softAndHardLimit);
}
