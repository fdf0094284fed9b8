using System.Globalization;
using System.Runtime.InteropServices;
using UglyToad.PdfPig;

namespace Sitdown.Benchmarks.Rendering;

/// <summary>Sitdown beside Typst on the same pages, as whole processes that take turns.</summary>
internal sealed class RenderBenchmark : IBenchmark
{
    private const int LongRounds = 7;
    private const int ShortRounds = 41;
    private const int WarmRounds = 3;

    private readonly Scoreboard _board = new();

    public string Name => "render";

    public string Summary => "Render speed, memory and file size beside Typst, which must be on the PATH";

    public int Run(string[] arguments)
    {
        using var all = new Contestants();
        Console.WriteLine(
            $"{RuntimeInformation.FrameworkDescription}, {all.Typst.With("--version").Output()}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores"
        );
        Scoreboard.Heading("Sitdown", "Typst");
        ThousandPages(all);
        TaggedPages(all);
        ColdPage(all);
        var allocated = WarmPage(all);
        ArabicAndChinese(all);
        Scoreboard.Heading("Sitdown", "PDFsharp");
        BesidePdfSharp(all);
        Scoreboard.Heading("a tenth", "the whole");
        Growth("10,000 pages", all.Native.With("pages", "1000", all.Ours), all.Native.With("pages", "10000", all.Ours));
        Growth("a hall of 20,000 seats", all.Native.With("hall", "50", "40", all.Ours), all.Native.With("hall", "200", "100", all.Ours));
        Growth("the pack for 6,000", all.Packs.With("pack", "600", all.Ours), all.Packs.With("pack", "6000", all.Ours));
        Growth("a measured hall of 20,000", all.Packs.With("measured", "2000", all.Ours), all.Packs.With("measured", "20000", all.Ours));
        Scoreboard.Heading("Sitdown", "the target");
        _board.Row("allocated for a warm page, with its names and the bytes that it returns", allocated / 1000, 100, "kB", atLeast: 1);
        return _board.Missed == 0 ? 0 : 1;
    }

    private static double KilobytesOf(string path) => new FileInfo(path).Length / 1e3;

    /// <summary>A race counts only if both wrote the same letters on as many pages.</summary>
    private static void RequireSameText(Contestants all)
    {
        if (!Letters(all.Ours).SequenceEqual(Letters(all.Theirs)))
        {
            throw new InvalidOperationException("the two PDFs do not hold the same text");
        }

        static List<string> Letters(string path)
        {
            using var pdf = PdfDocument.Open(path);
            return [.. pdf.GetPages().Select(page => string.Concat(page.Text.Where(char.IsLetterOrDigit).Order()))];
        }
    }

    private void ThousandPages(Contestants all)
    {
        string[] work = ["pages", "1000", all.Ours];
        var typst = all.TypstPages(1000);
        var times = Command.Race(LongRounds, typst, all.Native.With(work), all.Jit.With(work), all.ReadyToRun.With(work));
        RequireSameText(all);
        _board.Row("1,000 pages, Native AOT", times[1].Wall, times[0].Wall, "ms", atLeast: 17);
        _board.Row("1,000 pages, JIT", times[2].Wall, times[0].Wall, "ms", atLeast: 4.5);
        _board.Row("1,000 pages, ReadyToRun", times[3].Wall, times[0].Wall, "ms");
        var memory = typst.PeakMegabytes();
        _board.Row("1,000 pages, Native AOT, peak memory", all.Native.With(work).PeakMegabytes(), memory, "MB");
        _board.Row("1,000 pages, JIT, peak memory", all.Jit.With(work).PeakMegabytes(), memory, "MB", atLeast: 6);
        _board.Row("1,000 pages, file size", KilobytesOf(all.Ours), KilobytesOf(all.Theirs), "kB", atLeast: 1.4);
    }

    private void TaggedPages(Contestants all)
    {
        var times = Command.Race(LongRounds, all.TypstPages(1000, tagged: true), all.Native.With("tagged", "1000", all.Ours));
        RequireSameText(all);
        _board.Row("1,000 tagged pages, Native AOT", times[1].Wall, times[0].Wall, "ms", atLeast: 10);
        _board.Row("1,000 tagged pages, file size", KilobytesOf(all.Ours), KilobytesOf(all.Theirs), "kB");
    }

    private void BesidePdfSharp(Contestants all)
    {
        var times = Command.Race(ShortRounds, all.PdfSharp.With("1000", all.Theirs, all.Fonts), all.Native.With("pages", "1000", all.Ours));
        RequireSameText(all);
        _board.Row("1,000 pages, Native AOT", times[1].Wall, times[0].Wall, "ms");
        _board.Row("1,000 pages, Native AOT, processor time", times[1].Processor, times[0].Processor, "ms", atLeast: 1);
        _board.Row("1,000 pages, file size", KilobytesOf(all.Ours), KilobytesOf(all.Theirs), "kB");
    }

    private void ColdPage(Contestants all)
    {
        string[] work = ["pages", "1", all.Ours];
        var times = Command.Race(ShortRounds, all.TypstPages(1), all.Native.With(work), all.Jit.With(work), all.ReadyToRun.With(work));
        RequireSameText(all);
        _board.Row("one page, cold process, Native AOT", times[1].Wall, times[0].Wall, "ms", atLeast: 1.5);
        _board.Row("one page, cold process, JIT", times[2].Wall, times[0].Wall, "ms");
        _board.Row("one page, cold process, ReadyToRun", times[3].Wall, times[0].Wall, "ms");
    }

    /// <summary>Returns the bytes that a render allocates.</summary>
    private double WarmPage(Contestants all)
    {
        var rounds = Enumerable
            .Range(0, WarmRounds)
            .Select(_ =>
            {
                var figures = Array.ConvertAll(all.Jit.With("warm", "6").Output().Split(' '), figure =>
                    double.Parse(figure, CultureInfo.InvariantCulture)
                );
                return (Ours: figures[0], Allocated: figures[1], Theirs: Command.Race(ShortRounds, all.TypstPages(1))[0].Wall);
            })
            .ToList();
        _board.Row(
            "one page, warm, to bytes, JIT",
            Statistics.Median(rounds.Select(round => round.Ours)),
            Statistics.Median(rounds.Select(round => round.Theirs)),
            "ms",
            atLeast: 40
        );
        return Statistics.Median(rounds.Select(round => round.Allocated));
    }

    private void ArabicAndChinese(Contestants all)
    {
        string[] work = ["world", "1000", all.Ours, all.WorldFonts];
        var times = Command.Race(LongRounds, all.TypstPages(1000, world: true), all.Native.With(work), all.Jit.With(work));
        RequireSameText(all);
        _board.Row("1,000 pages of Arabic and Chinese names, Native AOT", times[1].Wall, times[0].Wall, "ms");
        _board.Row("1,000 pages of Arabic and Chinese names, JIT", times[2].Wall, times[0].Wall, "ms");
    }

    private void Growth(string work, Command tenth, Command whole)
    {
        var times = Command.Race(LongRounds, tenth, whole);
        _board.Row($"{work}, Native AOT", times[0].Wall, times[1].Wall, "ms", atMost: 10);
        _board.Row($"{work}, peak memory", tenth.PeakMegabytes(), whole.PeakMegabytes(), "MB", atMost: 10);
    }
}
