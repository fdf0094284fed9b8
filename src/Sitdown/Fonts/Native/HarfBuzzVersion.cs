using System.Runtime.InteropServices;
using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>Checks the native library, which the host may have left out or replaced with an older one.</summary>
internal static unsafe class HarfBuzzVersion
{
    /// <summary>The first that draws outlines through the functions that we call.</summary>
    private static readonly Version Oldest = new(7, 0, 0);

    /// <summary>The first whose subsetter can number the glyphs of a CFF font as a PDF needs them.</summary>
    private static readonly Version OldestForCff = new(14, 3, 0);

    /// <summary>Call it before any other native function, and never from a static initializer, which would wrap the exception.</summary>
    /// <exception cref="SeatingChartException">The library is missing or too old.</exception>
    public static void Require() => Require(Oldest, purpose: "");

    /// <exception cref="SeatingChartException">The library would embed the font with its glyphs in the wrong places.</exception>
    public static void RequireCffSubsetting(string font) => Require(OldestForCff, $" to put the font {MessageText.Quote(font)} in a PDF");

    private static void Require(Version oldest, string purpose)
    {
        var loaded = Loaded();
        if (loaded < oldest)
        {
            throw Error($"the native HarfBuzz library is version {loaded}, which is too old{purpose}");
        }
    }

    private static Version Loaded()
    {
        if (OperatingSystem.IsBrowser() || OperatingSystem.IsWasi())
        {
            const string Message =
                "Sitdown cannot draw under WebAssembly, since it shapes text with a native library;"
                + " render on a server, and send the file to the browser";
            throw new SeatingChartException(DiagnosticId.BadOutput, Message);
        }

        try
        {
            uint major;
            uint minor;
            uint micro;
            HarfBuzz.hb_version(&major, &minor, &micro);
            return new Version((int)major, (int)minor, (int)micro);
        }
        catch (Exception exception) when (exception is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            throw Error($"the native library libHarfBuzzSharp for {RuntimeInformation.RuntimeIdentifier} cannot be loaded", exception);
        }
    }

    private static SeatingChartException Error(string cause, Exception? exception = null)
    {
        var advice =
            $"reference the package HarfBuzzSharp.NativeAssets.{SystemName()} at version 14.4.0 or later, and deploy its file with the program";
        return new SeatingChartException(DiagnosticId.BadOutput, $"{cause}; {advice}", exception);
    }

    private static string SystemName()
    {
        string[] systems = ["Android", "MacCatalyst", "iOS", "tvOS", "macOS"];
        var usual = OperatingSystem.IsWindows() ? "Win32" : "Linux";
        return systems.FirstOrDefault(OperatingSystem.IsOSPlatform) ?? usual;
    }
}
