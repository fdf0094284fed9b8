using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Sitdown.Planning.Tests.Rosters;

namespace Sitdown.Benchmarks.Planning;

/// <summary>Loads 100,000 people, beside another build of Sitdown.Planning if its folder is given, or else beside a split at commas.</summary>
internal sealed class RosterSpeedBenchmark : IBenchmark
{
    private const int People = 100_000;
    private const int Rounds = 7;

    public string Name => "roster-speed";

    public string Summary => "100,000 people from CSV, a plain list and xlsx; give a folder with another build to compare with it";

    public int Run(string[] arguments)
    {
        var peer = arguments is [var folder] ? LoaderIn(folder) : null;
        var peerName = peer is null ? "splitting the CSV" : "the other build";
        string[] rows = ["Student ID|First name|Last name|Email|Class|Status", .. Enumerable.Range(0, People).Select(Row)];
        var csv = Encoding.UTF8.GetBytes(string.Join('\n', rows).Replace('|', ','));
        var list = Encoding.UTF8.GetBytes(
            string.Join('\n', Enumerable.Range(0, People).Select(number => $"{Given(number)} {Family(number)}"))
        );
        (string Name, byte[] Bytes)[] files = [("CSV", csv), ("plain list", list), ("xlsx", RosterSamples.Workbook(("all", rows)))];
        foreach (var (name, bytes) in files)
        {
            var rounds = Enumerable
                .Range(0, Rounds)
                .Select(_ =>
                    (Own: Milliseconds(() => RosterSamples.Load(bytes)), Peer: Milliseconds(() => peer?.Invoke(bytes) ?? Split(csv)))
                )
                .ToList();
            var own = Statistics.Median(rounds.Select(round => round.Own));
            var other = Statistics.Median(rounds.Select(round => round.Peer));
            Console.WriteLine($"{name}: {own:0} ms of processor time; {peerName} {other:0} ms; ratio {own / other:0.00}");
        }

        return 0;
    }

    private static string Row(int number) =>
        $"{1_000_000 + number}|{Given(number)}|{Family(number)}|p{number}@example.org|{number % 13}b|Enrolled";

    private static string Given(int number) => new[] { "Ada", "Zoë", "María José", "Kwame", "Linh" }[number % 5];

    private static string Family(int number) => "Ro" + string.Concat($"{number}".Select(digit => "aeioulmnrs"[digit - '0']));

    private static string[][] Split(byte[] csv) => Array.ConvertAll(Encoding.UTF8.GetString(csv).Split('\n'), line => line.Split(','));

    private static double Milliseconds(Func<object> load)
    {
        GC.Collect();
        var before = Process.GetCurrentProcess().TotalProcessorTime;
        GC.KeepAlive(load());
        return (Process.GetCurrentProcess().TotalProcessorTime - before).TotalMilliseconds;
    }

    private static Func<byte[], object> LoaderIn(string folder)
    {
        var roster = new FolderContext(folder).LoadFromAssemblyName(new AssemblyName("Sitdown.Planning")).GetType("Sitdown.Roster")!;
        var load = roster.GetMethods().Single(method => method.Name == "Load" && method.GetParameters()[0].ParameterType == typeof(Stream));
        return bytes => load.Invoke(null, [new MemoryStream(bytes), null])!;
    }

    private sealed class FolderContext(string folder) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            var path = Path.GetFullPath(Path.Combine(folder, assemblyName.Name + ".dll"));
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
