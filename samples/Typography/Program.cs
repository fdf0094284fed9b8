using Sitdown;
using Typography;

// These charts need fonts from the system: the Noto families for their scripts, and DejaVu Sans Mono.
var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var options = new ChartRenderOptions { OnWarning = Console.Error.WriteLine };

Write("ten-scripts.pdf", TenScripts.Chart);
Write("styled.pdf", CodingClub.Create("DejaVu Sans Mono"));

void Write(string name, SeatingChart chart)
{
    var path = Path.Combine(folder, name);
    chart.Render(path, options);
    Console.WriteLine(path);
}
