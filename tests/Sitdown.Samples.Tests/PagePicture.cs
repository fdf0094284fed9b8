using System.Globalization;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Sitdown.Samples.Tests;

/// <summary>A page as poppler draws it, with 16 levels in each channel so that its file is small.</summary>
internal sealed class PagePicture
{
    private const int Dpi = 96;
    private const int LevelStep = 17;

    // Of 255, in any channel. The first catches another digit or a moved line, and the second a faint change of a fill.
    private const int PixelTolerance = 3 * LevelStep;
    private const int SquareTolerance = 8;
    private const int SquareSize = 8;

    private readonly int _width;
    private readonly int _height;
    private readonly Rgb24[] _pixels;

    private PagePicture(int width, int height, Rgb24[] pixels)
    {
        _width = width;
        _height = height;
        _pixels = pixels;
    }

    public static PagePicture Draw(string pdf, int page)
    {
        using var folder = new ScratchFolder();
        var number = page.ToString(CultureInfo.InvariantCulture);
        var dpi = Dpi.ToString(CultureInfo.InvariantCulture);
        Needs.Tool("pdftoppm").Run("-singlefile", "-r", dpi, "-f", number, "-l", number, pdf, folder.PathOf("page"));
        return Load(folder.PathOf("page.ppm"));
    }

    public static PagePicture Load(string path)
    {
        using var image = Image.Load<Rgb24>(path);
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return new PagePicture(image.Width, image.Height, Array.ConvertAll(pixels, ToNearestLevels));
    }

    public void Save(string path)
    {
        var colors = _pixels.Distinct().Select(pixel => new Color(pixel)).ToArray();
        var encoder = new PngEncoder
        {
            ColorType = colors.Length <= 256 ? PngColorType.Palette : PngColorType.Rgb,
            BitDepth = colors.Length <= 16 ? PngBitDepth.Bit4 : PngBitDepth.Bit8,
            Quantizer = new PaletteQuantizer(colors, new QuantizerOptions { Dither = null }),
            CompressionLevel = PngCompressionLevel.BestCompression,
            FilterMethod = PngFilterMethod.None,
            ChunkFilter = PngChunkFilter.ExcludeAll,
        };
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var image = Image.LoadPixelData(_pixels, _width, _height);
        image.Save(path, encoder);
    }

    /// <summary>Null if the two are alike; otherwise a pale copy of this picture, red where they differ.</summary>
    public PagePicture? DifferenceFrom(PagePicture expected)
    {
        var red = new Rgb24(255, 0, 0);
        if (_width != expected._width || _height != expected._height)
        {
            return new PagePicture(_width, _height, Array.ConvertAll(_pixels, _ => red));
        }

        var differing = Squares().SelectMany(square => DifferingPixels(square, expected)).ToList();
        if (differing.Count == 0)
        {
            return null;
        }

        var marked = Array.ConvertAll(_pixels, ToPaleGrey);
        differing.ForEach(index => marked[index] = red);
        return new PagePicture(_width, _height, marked);
    }

    private static Rgb24 ToNearestLevels(Rgb24 pixel) => new(ToNearestLevel(pixel.R), ToNearestLevel(pixel.G), ToNearestLevel(pixel.B));

    private static byte ToNearestLevel(int value) => (byte)((value + (LevelStep / 2)) / LevelStep * LevelStep);

    private static Rgb24 ToPaleGrey(Rgb24 pixel)
    {
        var grey = ToNearestLevel(170 + (pixel.G / 3));
        return new Rgb24(grey, grey, grey);
    }

    private static int Largest(int red, int green, int blue) => Math.Max(Math.Abs(red), Math.Max(Math.Abs(green), Math.Abs(blue)));

    /// <summary>The indices of the pixels of each square.</summary>
    private IEnumerable<List<int>> Squares()
    {
        for (var top = 0; top < _height; top += SquareSize)
        {
            for (var left = 0; left < _width; left += SquareSize)
            {
                var rows = Enumerable.Range(top, Math.Min(SquareSize, _height - top));
                yield return [.. rows.SelectMany(y => Enumerable.Range((y * _width) + left, Math.Min(SquareSize, _width - left)))];
            }
        }
    }

    private List<int> DifferingPixels(List<int> square, PagePicture expected)
    {
        List<int> differing = [];
        var redSum = 0;
        var greenSum = 0;
        var blueSum = 0;
        foreach (var index in square)
        {
            var red = _pixels[index].R - expected._pixels[index].R;
            var green = _pixels[index].G - expected._pixels[index].G;
            var blue = _pixels[index].B - expected._pixels[index].B;
            if (Largest(red, green, blue) > PixelTolerance)
            {
                differing.Add(index);
            }

            redSum += red;
            greenSum += green;
            blueSum += blue;
        }

        return Largest(redSum, greenSum, blueSum) > SquareTolerance * square.Count ? square : differing;
    }
}
