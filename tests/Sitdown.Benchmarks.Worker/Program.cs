using System.Globalization;
using Sitdown;
using Sitdown.Benchmarks.Worker;

switch (args)
{
    case ["pages", var count, var path]:
        Workload.Pages(Number(count), Names.European).Render(path);
        return 0;
    case ["tagged", var count, var path]:
        Workload.Pages(Number(count), Names.European).Render(path, new ChartRenderOptions { Accessible = true });
        return 0;
    case ["world", var count, var path, var fonts]:
        Workload.Pages(Number(count), Names.ArabicAndChinese).Render(path, new ChartRenderOptions { Fonts = FontLibrary.FromPaths(fonts) });
        return 0;
    case ["hall", var columns, var rows, var path]:
        Workload.Hall(Number(columns), Number(rows)).Render(path);
        return 0;
    case ["warm", var seconds]:
        WarmRenders.Report(TimeSpan.FromSeconds(Number(seconds)));
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: pages|tagged <count> <file> | world <count> <file> <fonts> | hall <columns> <rows> <file> | warm <seconds>"
        );
        return 2;
}

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
