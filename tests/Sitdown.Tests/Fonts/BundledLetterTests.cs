using Sitdown.Fonts;
using Sitdown.Text;

namespace Sitdown.Tests.Fonts;

/// <summary>The analyzer cannot load a font, so it has a table of the bundled one's letters.</summary>
public class BundledLetterTests
{
    [Fact]
    public void The_table_of_the_analyzer_is_that_of_the_bundled_font()
    {
        var path = Repo.PathOf("src/Sitdown.Generators/Legibility/bundled-letters.txt");
        var face = FontCollection.Bundled.Faces[0].Open(TextFormat.Default.Font)!;
        var ranges = face.Info.Coverage.Where(range => range.First is >= ' ' and <= char.MaxValue);
        var table = string.Concat(ranges.Select(range => $"{range.First:X4} {range.Last:X4}\n"));
        if (Environment.GetEnvironmentVariable("SITDOWN_UPDATE_LETTERS") is not null)
        {
            File.WriteAllText(path, table);
        }

        Assert.Equal(table, File.ReadAllText(path).ReplaceLineEndings("\n"));
    }
}
