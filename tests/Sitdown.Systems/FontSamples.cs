namespace Sitdown.Systems;

/// <summary>Writes charts whose fonts come from the system. The script reads from each file which font was chosen.</summary>
internal static class FontSamples
{
    public static void Write(string folder)
    {
        Directory.CreateDirectory(folder);
        Render(Path.Combine(folder, "bold-chinese.pdf"), "王小明", new TextStyle { Weight = 700 });
        Render(Path.Combine(folder, "segoe.pdf"), "Ada", new TextStyle { Font = "Segoe UI" });
    }

    private static void Render(string path, string name, TextStyle style) =>
        SeatingChart.FloorPlan("o").Build().WithSeat("A1", name).WithSeatStyle("A1", null, style).Render(path);
}
