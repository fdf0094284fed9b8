using Sitdown.Core;

namespace Sitdown.Rosters;

/// <summary>One way to settle a doubt.</summary>
/// <param name="Aim">What it does, or when it is right: "to seat them".</param>
/// <param name="Code">C# that can be pasted between the braces of <see cref="RosterOptions"/>.</param>
internal sealed record Advice(string Aim, string Code)
{
    public static readonly Advice WithoutIds = new("to make the ids from the names", "IdColumn = \"\"");

    public static string Literal(string text) =>
        '"' + text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal) + '"';

    /// <summary>The error for a row that the words alone do not show to be a header or a person.</summary>
    public static RosterException AskAboutHeader(SheetRow row) =>
        Ask(
            $"{Wording.Quoted(row.Filled)} could be a header or a person",
            row.Line,
            new Advice("if it is a header", "HasHeader = true"),
            new Advice("if it is a person", "HasHeader = false")
        );

    /// <summary>An error that ends in a line for each choice.</summary>
    public static RosterException Ask(string doubt, int? line, params IEnumerable<Advice> choices)
    {
        var all = choices.ToList();
        var option = all[0].Code.Split(' ')[0];
        var lines = all.Select(choice => $"\n  {choice.Aim}: {choice.Code}");
        return new RosterException($"{doubt}; set RosterOptions.{option}{string.Concat(lines)}", line);
    }
}
