using System.Text;

namespace Sitdown.Fonts;

/// <summary>Tells emoji from the symbols that are usually drawn like letters.</summary>
internal static class Emoji
{
    private const char AsText = '\uFE0E';
    private const char AsEmoji = '\uFE0F';

    /// <summary>Whether a grapheme cluster is meant to be drawn in colour.</summary>
    public static bool WantsColor(ReadOnlySpan<char> cluster)
    {
        if (cluster.Contains(AsText))
        {
            return false;
        }

        foreach (var rune in cluster.EnumerateRunes())
        {
            if (rune.Value == AsEmoji || IsUsuallyEmoji(rune))
            {
                return true;
            }
        }

        return false;
    }

    // Unicode's Emoji_Presentation in the first plane; past it, the whole blocks of pictographs.
    private static bool IsUsuallyEmoji(Rune rune) =>
        rune.Value is (>= 0x1F000 and <= 0x1FAFF)
        || (rune.IsBmp && "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕".Contains((char)rune.Value));
}
