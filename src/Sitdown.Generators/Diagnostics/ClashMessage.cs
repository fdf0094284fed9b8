namespace Sitdown.Generators.Diagnostics;

/// <summary>Adds the map of a clash to a message.</summary>
internal static class ClashMessage
{
    private const string Mark = "!!";

    // MSBuild divides the compiler's output at the system's own line break, and takes a line with any other for no error at all.
    private const string LineBreak = "\r\n";

    /// <summary>
    /// The format of a message, which is its argument 0. A build log keeps only the first line, so the row of the clash stands there.
    /// Editors also show the map below it.
    /// </summary>
    public static string FormatWith(string map)
    {
        var lines = map.Replace("{", "{{").Replace("}", "}}").Split('\n');
        var rows = lines.Select(line => line.Split([' '], StringSplitOptions.RemoveEmptyEntries));
        var marked = rows.FirstOrDefault(words => words.Contains(Mark));
        var summary = marked is null ? "" : $". Its row, with the clash at {Mark}: {string.Join(" ", marked)}";
        return "{0}" + summary + LineBreak + string.Join(LineBreak, lines);
    }
}
