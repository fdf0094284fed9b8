using System.Reflection;
using System.Runtime.Loader;
using PdfSharpCore.Drawing;
using PdfSharpCore.Fonts;
using PdfSharpCore.Pdf;
using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Text;

namespace Sitdown.Tests.Export;

/// <summary>Each case runs in its own copies of Sitdown and PdfSharpCore, whose static fields are as in a new process.</summary>
public sealed class ColdHostTests
{
    [Fact]
    public void Eight_threads_from_a_cold_start_each_get_the_serial_bytes()
    {
        var serial = Enumerable.Range(0, 200).Select(RenderRoom).ToList();
        Assert.All(RunCold<byte[][][]>(nameof(RenderOnEightThreads)), renders => Assert.Equal(serial, renders));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_host_may_set_its_font_resolver_before_or_after(bool before)
    {
        var files = RunCold<byte[][]>(nameof(RenderBesideHost), before);

        Assert.Equal(RenderRoom(0), files[0]);
        Assert.Equal(["HostAdaHost"], Jobs.PageTexts(files[1]));
    }

    [Fact]
    public void Saving_on_many_threads_leaves_PdfSharpCores_shared_counter_at_zero() =>
        Assert.Equal(0, RunCold<int>(nameof(DepthAfterManySaves)));

    [Fact]
    public void A_render_does_not_save_while_the_host_holds_the_lock_of_the_manual() =>
        Assert.False(RunCold<bool>(nameof(SavesWhileHostHoldsLock)));

    [Fact]
    public void The_first_render_ends_even_inside_that_lock() => Assert.Equal(RenderRoom(0), RunCold<byte[]>(nameof(RenderInsideLock)));

    private static bool SavesWhileHostHoldsLock()
    {
        RenderRoom(0);
        var render = new Thread(() => Renderer.ToBytes(Jobs.Numbered(1), new ChartRenderOptions { Threads = 1 }));
        bool hasSaved;
        lock (typeof(PdfDocument))
        {
            render.Start();
            hasSaved = render.Join(TimeSpan.FromSeconds(3));
        }

        render.Join();
        return hasSaved;
    }

    private static byte[]? RenderInsideLock()
    {
        byte[]? pdf = null;
        var render = new Thread(() =>
        {
            lock (typeof(PdfDocument))
            {
                pdf = RenderRoom(0);
            }
        });
        render.IsBackground = true;
        render.Start();
        render.Join(TimeSpan.FromMinutes(2));
        return pdf;
    }

    private static byte[] RenderRoom(int number) =>
        Jobs.Desks(Jobs.NumberedText(number), "Zoë").WithTitle(Jobs.NumberedText(number + 1)).Render();

    private static T[] OnEightThreads<T>(Func<T> work)
    {
        using var start = new Barrier(8);
        var threads = Enumerable
            .Range(0, 8)
            .Select(_ =>
                Task.Factory.StartNew(
                    () =>
                    {
                        start.SignalAndWait();
                        return work();
                    },
                    TaskCreationOptions.LongRunning
                )
            );
        return Task.WhenAll(threads).Result;
    }

    private static byte[][][] RenderOnEightThreads() => OnEightThreads(() => Enumerable.Range(0, 200).Select(RenderRoom).ToArray());

    private static int DepthAfterManySaves()
    {
        var blanks = Jobs.Of(Enumerable.Repeat<PendingPage>(_ => new PageFrame(100, 100), 500));
        OnEightThreads(() => Enumerable.Range(0, 10).Sum(_ => Renderer.ToBytes(blanks, null).Length));
        var table = typeof(PdfDocument).Assembly.GetType("PdfSharpCore.Pdf.Advanced.PdfCrossReferenceTable")!;
        return (int)table.GetField("_nestingLevel", BindingFlags.Static | BindingFlags.NonPublic)!.GetValue(null)!;
    }

    private static byte[][] RenderBesideHost(bool resolverFirst)
    {
        var early = resolverFirst ? null : RenderRoom(0);
        GlobalFontSettings.FontResolver = new OneFontResolver();
        using var document = new PdfDocument();
        using (var graphics = XGraphics.FromPdfPage(document.AddPage()))
        {
            var font = new XFont("Host", 12);
            graphics.DrawString("Host", font, XBrushes.Black, 20, 20);
            Jobs.Desks("Ada").Draw(graphics, new XRect(0, 50, 300, 200));
            graphics.DrawString("Host", font, XBrushes.Black, 20, 300);
        }

        using var stream = new MemoryStream();
        document.Save(stream);
        return [early ?? RenderRoom(0), stream.ToArray()];
    }

    private static T RunCold<T>(string method, params object[] arguments)
    {
        var tests = new ColdContext()
            .LoadFromAssemblyPath(typeof(ColdHostTests).Assembly.Location)
            .GetType(typeof(ColdHostTests).FullName!)!;
        return (T)tests.GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)!.Invoke(null, arguments)!;
    }

    private sealed class ColdContext : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name is "Sitdown" or "PdfSharpCore"
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
                : null;
    }

    private sealed class OneFontResolver : IFontResolver
    {
        public string DefaultFontName => "Host";

        public FontResolverInfo ResolveTypeface(string familyName, bool isBold, bool isItalic) => new("Host");

        public byte[] GetFont(string faceName) => Fonts.TestFonts.NotoSans("Italic");
    }
}
