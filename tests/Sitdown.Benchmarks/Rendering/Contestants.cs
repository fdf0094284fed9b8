using Sitdown.Testing;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>Typst, PDFsharp and the builds of the workers, with the same font files and a folder for their output.</summary>
internal sealed class Contestants : IDisposable
{
    private const string Worker = "Sitdown.Benchmarks.Worker";

    private static readonly string[] NativeAot = ["--use-current-runtime", "-p:Native=true"];

    private readonly ScratchFolder _scratch = new();

    public Contestants()
    {
        Typst = new Command(Needs.Tool("typst").Path);
        string[] styles = ["Regular", "Bold", "Italic", "BoldItalic"];
        var bundled = Array.ConvertAll(styles, style => Needs.Font($"NotoSans-{style}.ttf"));
        Fonts = Folder("fonts", bundled);
        WorldFonts = Folder("world-fonts", [.. bundled, Needs.Font("NotoSansArabic-Regular.ttf"), Needs.Font("NotoSansCJK-Regular.ttc")]);
        Jit = Publish(Worker, "jit");
        ReadyToRun = Publish(Worker, "ready-to-run", "--use-current-runtime", "-p:Precompiled=true");
        Native = Publish(Worker, "native", NativeAot);
        Packs = Publish("Sitdown.Benchmarks.Packs", "packs", NativeAot);
        PdfSharp = Publish("Sitdown.Benchmarks.PdfSharp", "pdfsharp", NativeAot);
    }

    public Command Typst { get; }

    public Command Jit { get; }

    public Command Native { get; }

    public Command ReadyToRun { get; }

    public Command Packs { get; }

    public Command PdfSharp { get; }

    public string Fonts { get; }

    public string WorldFonts { get; }

    public string Ours => _scratch.PathOf("sitdown.pdf");

    public string Theirs => _scratch.PathOf("typst.pdf");

    public Command TypstPages(int count, bool world = false, bool tagged = false) =>
        Typst
            .With(tagged ? ["compile"] : ["compile", "--no-pdf-tags"])
            .With(
                "--ignore-system-fonts",
                "--ignore-embedded-fonts",
                "--font-path",
                world ? WorldFonts : Fonts,
                "--input",
                FormattableString.Invariant($"n={count}"),
                "--input",
                world ? "names=world" : "names=european",
                Repo.PathOf("tests/Sitdown.Benchmarks/Rendering/peer.typ"),
                Theirs
            );

    public void Dispose() => _scratch.Dispose();

    private string Folder(string name, string[] files)
    {
        var folder = Directory.CreateDirectory(_scratch.PathOf(name)).FullName;
        Array.ForEach(files, file => File.Copy(file, Path.Combine(folder, Path.GetFileName(file))));
        return folder;
    }

    private Command Publish(string project, string name, params string[] switches)
    {
        Console.Error.WriteLine($"Building the {name} worker...");
        new Command("dotnet", "publish", Repo.PathOf($"tests/{project}"), "-c", "Release", "-o", _scratch.PathOf(name))
            .With(switches)
            .Output();
        return new Command(Path.Combine(_scratch.PathOf(name), OperatingSystem.IsWindows() ? project + ".exe" : project));
    }
}
