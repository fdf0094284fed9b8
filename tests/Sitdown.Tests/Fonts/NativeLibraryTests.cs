using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Sitdown.Tests.Fonts;

/// <summary>Each case runs in its own copy of Sitdown, which gets an older HarfBuzz or none.</summary>
public sealed class NativeLibraryTests
{
    private const string Advice = @"; reference the package HarfBuzzSharp\.NativeAssets\.\w+ at version 14\.4\.0 or later";

    [Theory]
    [InlineData(nameof(RenderLatin))]
    [InlineData(nameof(MeasureGerman))]
    [InlineData(nameof(MeasureWithScript))]
    public void A_missing_library_is_named_with_its_package(string action) =>
        Assert.Matches("^SIT110: the native library libHarfBuzzSharp for .* cannot be loaded" + Advice, Run(library: null, action));

    [SkippableFact]
    public void An_old_library_is_refused_where_it_would_leave_names_blank() =>
        Assert.Matches(
            @"^SIT110: the native HarfBuzz library is version 14\.2\.0, which is too old to put the font 'Noto Sans CJK SC' in a PDF"
                + Advice,
            Run(OldLibrary(), nameof(RenderChinese), Needs.Font(TestFonts.Cjk))
        );

    [SkippableFact]
    public void An_old_library_still_renders_TrueType_fonts() => Assert.Equal("Ada", Run(OldLibrary(), nameof(RenderLatin)));

    private static string RenderLatin() => PdfSheet.Read(SeatingChart.FloorPlan("o").Build().WithNames(["Ada"]).Render()).Texts[0];

    private static string RenderChinese(string font)
    {
        var options = new ChartRenderOptions { Fonts = FontLibrary.FromPaths(font) };
        return PdfSheet.Read(SeatingChart.FloorPlan("o").Build().WithNames(["王芳"]).Render(options)).Texts[0];
    }

    private static string MeasureGerman() =>
        new TextStyle { Lang = "de" }
            .Measure("Ada")
            .ToString();

    private static string MeasureWithScript() =>
        new TextStyle { Script = "latn" }
            .Measure("Ada")
            .ToString();

    private static string OldLibrary()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The tests have the old library for Linux alone.");
        var metadata = typeof(NativeLibraryTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var package = metadata.Single(entry => entry.Key == "OldHarfBuzzPackage").Value!;
        var runtime = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "linux-arm64" : "linux-x64";
        return Path.Combine(package, "runtimes", runtime, "native", "libHarfBuzzSharp.so");
    }

    /// <summary>What the method returns, or the message of what it throws.</summary>
    private static string Run(string? library, string method, params object[] arguments)
    {
        var assembly = new ReplacingContext(library).LoadFromAssemblyPath(typeof(NativeLibraryTests).Assembly.Location);
        var action = assembly
            .GetType(typeof(NativeLibraryTests).FullName!)!
            .GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!;
        try
        {
            return (string)action.Invoke(null, arguments)!;
        }
        catch (TargetInvocationException exception)
        {
            return exception.InnerException!.Message;
        }
    }

    private sealed class ReplacingContext(string? library) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name == "Sitdown" ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, "Sitdown.dll")) : null;

        protected override IntPtr LoadUnmanagedDll(string unmanagedDllName) =>
            LoadUnmanagedDllFromPath(library ?? Path.Combine(AppContext.BaseDirectory, "missing", unmanagedDllName));
    }
}
