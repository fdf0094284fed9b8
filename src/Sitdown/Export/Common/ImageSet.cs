using System.Text;
using Sitdown.Frames;
using Sitdown.Images;

namespace Sitdown.Export;

/// <summary>
/// The pictures of one file. Each is held once for each way in which it is cropped, at the largest size at which any page draws it.
/// </summary>
internal sealed class ImageSet
{
    private readonly Dictionary<(ChartImage, ImageWindow), Entry> _entryOfImage = [];

    /// <summary>In the order of first use.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>Notes that an item is drawn, inside groups that enlarge it by <paramref name="scale"/>.</summary>
    public Entry Use(ImageItem item, double scale)
    {
        if (!_entryOfImage.TryGetValue((item.Image, item.Window), out var entry))
        {
            entry = new Entry(item.Image, item.Window, Entries.Count);
            _entryOfImage.Add((item.Image, item.Window), entry);
            Entries.Add(entry);
        }

        entry.Share = Math.Max(entry.Share, ImageScaling.NeededShare(item.Image, item.PointsPerPixel * scale));
        return entry;
    }

    internal sealed class Entry(ChartImage image, ImageWindow window, int number)
    {
        public ChartImage Image => image;

        public int Number => number;

        /// <summary>The share of its width and height that is needed.</summary>
        public double Share { get; set; }

        /// <summary>
        /// A hash of the picture's file, of its window, and of its orientation, since the same pixels may be used with two.
        /// </summary>
        public string Name { get; } =
            Fingerprint.Of(image.Data.Bytes) + Fingerprint.Of(Encoding.ASCII.GetBytes($"{image.Data.Orientation} {window.Key}"));

        /// <summary>The picture at the size that is needed. This takes long, and may run on any thread.</summary>
        public ImageData Reduce() => ImageScaling.Reduce(image, window, Share);
    }
}
