using Sitdown.Testing;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>Typst and the two builds of the worker, with the same font files and a folder for their output.</summary>
internal sealed class Contestants : IDisposable
{
    private const string Worker = "Sitdown.Benchmarks.Worker";

    private readonly ScratchFolder _scratch = new();

    public Contestants()
    {
        Typst = new Command(Needs.Tool("typst").Path);
        var bundled = Directory.GetFiles(Repo.PathOf("src/Sitdown/Fonts/Embedded"), "NotoSans-*.ttf");
        Fonts = Folder("fonts", bundled);
        WorldFonts = Folder("world-fonts", [.. bundled, Needs.Font("NotoSansArabic-Regular.ttf"), Needs.Font("NotoSansCJK-Regular.ttc")]);
        Jit = Publish("jit");
        Native = Publish("native", "--use-current-runtime", "-p:Native=true");
    }

    public Command Typst { get; }

    public Command Jit { get; }

    public Command Native { get; }

    public string Fonts { get; }

    public string WorldFonts { get; }

    public string Ours => _scratch.PathOf("sitdown.pdf");

    public string Theirs => _scratch.PathOf("typst.pdf");

    public Command TypstPages(int count, bool world = false) =>
        Typst.With(
            "compile",
            "--no-pdf-tags",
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

    private Command Publish(string name, params string[] switches)
    {
        Console.Error.WriteLine($"Building the {name} worker...");
        new Command("dotnet", "publish", Repo.PathOf($"tests/{Worker}"), "-c", "Release", "-o", _scratch.PathOf(name))
            .With(switches)
            .Output();
        return new Command(Path.Combine(_scratch.PathOf(name), OperatingSystem.IsWindows() ? Worker + ".exe" : Worker));
    }
}
