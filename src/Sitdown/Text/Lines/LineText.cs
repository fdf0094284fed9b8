using System.Text;

namespace Sitdown.Text;

/// <summary>Puts the text of laid-out lines together again.</summary>
internal static class LineText
{
    public static string Of(Line[] lines)
    {
        if (lines is [var only])
        {
            return ShownBy(only);
        }

        var text = new StringBuilder();
        foreach (var line in lines)
        {
            text.Append(ShownBy(line)).Append(line.Separator);
        }

        return text.ToString().TrimEnd();
    }

    private static string ShownBy(Line line)
    {
        if (line.Glyphs.Length == 0)
        {
            return "";
        }

        return line.Source ?? line.Text[line.Glyphs[0].Start..line.Glyphs[^1].End];
    }
}
