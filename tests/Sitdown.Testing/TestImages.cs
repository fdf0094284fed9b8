using System.Text;

namespace Sitdown.Testing;

/// <summary>Picture files that ImageMagick makes.</summary>
public static class TestImages
{
    /// <summary>Arguments for 120 by 80 pixels in four quarters: red and lime above, blue and yellow below.</summary>
    public static string[] Quarters =>
        ["-size", "60x40", "(", "xc:red", "xc:lime", "+append", ")", "(", "xc:blue", "xc:yellow", "+append", ")", "-append", "+repage"];

    public static byte[] Make(string format, params string[] arguments)
    {
        using var folder = new ScratchFolder();
        Needs.Tool("convert").Run([.. arguments, $"{format}:{folder.PathOf("image")}"]);
        return File.ReadAllBytes(folder.PathOf("image"));
    }

    /// <summary>A JPEG of noise, which does not compress, with the pixels of a small camera.</summary>
    public static byte[] LargePhoto() => Make("JPEG", "-seed", "1", "-size", "200x250", "xc:gray", "+noise", "Random", "-scale", "600%");

    /// <summary>A JPEG of 900 by 300 pixels, whose thirds are red, lime and blue.</summary>
    public static byte[] ThreePeople() => Make("JPEG", "-size", "300x300", "xc:red", "xc:lime", "xc:blue", "+append");

    /// <summary>A square of one colour of sRGB, converted to <c>p3</c> or to a profile of Ghostscript's, which the file holds.</summary>
    public static byte[] WithProfile(string format, string color, string profile)
    {
        var from = Needs.DataFile("/usr/share/color/icc/ghostscript/srgb.icc");
        using var folder = new ScratchFolder();
        var to =
            profile == "p3"
                ? folder.Write("p3.icc", DisplayP3.Profile())
                : Needs.DataFile($"/usr/share/color/icc/ghostscript/{profile}.icc");
        return Make(format, "-size", "64x64", $"xc:{color}", "-type", "TrueColor", "-profile", from, "-profile", to, "-quality", "95");
    }

    /// <summary>A JPEG of <see cref="Quarters"/> as a webcam writes it, which leaves out the usual Huffman tables.</summary>
    public static byte[] WithoutHuffmanTables()
    {
        var jpeg = Make("JPEG", [.. Quarters, "-define", "jpeg:optimize-coding=false"]);
        var tables = jpeg.AsSpan().IndexOf([(byte)0xFF, (byte)0xC4]);
        var scan = jpeg.AsSpan().IndexOf([(byte)0xFF, (byte)0xDA]);
        return [.. jpeg[..tables], .. jpeg[scan..]];
    }

    /// <summary>The files of the pictures in an SVG or a web page.</summary>
    public static List<byte[]> In(byte[] markup)
    {
        var parts = Encoding.UTF8.GetString(markup).Split(";base64,").Skip(1);
        return [.. parts.Select(part => Convert.FromBase64String(part[..part.IndexOf('"')]))];
    }

    /// <summary>The JPEG with an EXIF block that holds an orientation, and then some text.</summary>
    public static byte[] WithExif(byte[] jpeg, int orientation, string text = "")
    {
        byte[] directory = [0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, (byte)orientation, 0, 0, 0, 0, 0, 0];
        byte[] exif = [.. "Exif\0\0MM\0*\0\0\0\b"u8, .. directory, .. Encoding.ASCII.GetBytes(text)];
        return [.. jpeg[..2], 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. jpeg[2..]];
    }
}
