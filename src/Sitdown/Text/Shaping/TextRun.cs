using System.Runtime.CompilerServices;
using Sitdown.Fonts;

namespace Sitdown.Text;

/// <summary>A part of a line with one script and one bidi level.</summary>
internal readonly record struct TextRun(int Start, int End, uint Script, byte Level)
{
    public bool IsRightToLeft => Level % 2 == 1;

    /// <summary>The longest run from a place. Digits, spaces and marks go with the letters before them, or else with those after.</summary>
    /// <param name="text">The line.</param>
    /// <param name="start">The place.</param>
    /// <param name="levels">The line's bidi levels, or null if all are 0.</param>
    /// <param name="forced">A script that overrides the letters' own.</param>
    [MethodImpl(Hot.Path)]
    public static TextRun From(string text, int start, byte[]? levels, uint? forced)
    {
        var level = levels?[start] ?? 0;
        var script = forced ?? Scripts.Common;
        var end = start;
        while (end < text.Length && (levels is null || levels[end] == level))
        {
            var isPair = char.IsHighSurrogate(text[end]);
            var own = forced ?? Scripts.Of(isPair ? char.ConvertToUtf32(text, end) : text[end]);
            if (own != script && own != Scripts.Common && script != Scripts.Common)
            {
                break;
            }

            script = own == Scripts.Common ? script : own;
            end += isPair ? 2 : 1;
        }

        return new TextRun(start, end, script, level);
    }

    public TextRun Part(int start, int end) => new(start, end, Script, Level);
}
