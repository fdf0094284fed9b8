using System.Buffers.Binary;
using System.Text;

namespace Sitdown.Images;

/// <summary>The ICC profile that says which colours the numbers of a picture mean.</summary>
internal static class ColorProfile
{
    /// <summary>The largest profiles of printing presses have under 3 MB.</summary>
    public const int MostBytes = 4 << 20;

    private const int HeaderLength = 128;
    private const int NewestVersion = 4;

    /// <summary>The profile, or nothing if it is broken or is for other channels. Viewers pass over such a profile too.</summary>
    public static byte[] Usable(ReadOnlySpan<byte> profile, int channels)
    {
        if (profile.Length is < HeaderLength or > MostBytes || !profile[36..].StartsWith("acsp"u8) || profile[8] > NewestVersion)
        {
            return [];
        }

        var space = channels switch
        {
            1 => "GRAY"u8,
            3 => "RGB "u8,
            _ => "CMYK"u8,
        };
        var length = BinaryPrimitives.ReadInt32BigEndian(profile);
        var isOfDevice = Encoding.ASCII.GetString(profile[12..16]) is "mntr" or "scnr" or "prtr" or "spac";
        var isUsable = isOfDevice && profile[16..].StartsWith(space) && length >= HeaderLength && length <= profile.Length;
        return isUsable ? profile[..length].ToArray() : [];
    }
}
