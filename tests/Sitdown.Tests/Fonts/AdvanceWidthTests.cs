using System.Globalization;
using System.Text;
using Sitdown.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Fonts;

/// <summary>The analyzer cannot load a font, so it has a table of the bundled one's widths.</summary>
public class AdvanceWidthTests
{
    [Fact]
    public void The_table_of_the_analyzer_is_that_of_the_bundled_font()
    {
        var path = Repo.PathOf("src/Sitdown.Generators/Legibility/advance-widths.txt");
        var faces = FontCollection.Bundled.Faces.Take(2).Select(entry => entry.Open(TextFormat.Default.Font)!).ToList();
        var table = new StringBuilder();
        foreach (var range in faces[0].Info.Coverage.Where(range => range.First is >= ' ' and <= char.MaxValue))
        {
            foreach (var line in Enumerable.Range(range.First, range.Last - range.First + 1).Chunk(16))
            {
                var widths = line.SelectMany(letter => faces.Select(face => Math.Round(1000 * face.Advance(face.GlyphOf(letter)))));
                table.Append(CultureInfo.InvariantCulture, $"{line[0]:X4} {string.Join(' ', widths.Select(width => (int)width))}\n");
            }
        }

        if (Environment.GetEnvironmentVariable("SITDOWN_UPDATE_WIDTHS") is not null)
        {
            File.WriteAllText(path, table.ToString());
        }

        Assert.Equal(table.ToString(), File.ReadAllText(path).ReplaceLineEndings("\n"));
    }
}
