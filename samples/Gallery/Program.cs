using Gallery;
using Sitdown;

// Writes every sample into out/, or into the folder that the first argument names.
var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "out").FullName;
var options = new ChartRenderOptions { Fonts = FontLibrary.Bundled };
foreach (var sample in Samples.All)
{
    var path = Path.Combine(folder, sample.Name + ".pdf");
    sample.Render(path, options);
    Console.WriteLine(path);
}
