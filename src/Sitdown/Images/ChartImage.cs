using Sitdown.Core;
using Sitdown.Images;

namespace Sitdown;

/// <summary>
/// A JPEG or PNG picture, such as a pupil's photo. It is checked when it is loaded, and its metadata, such as the place where it was
/// taken, is dropped. It is immutable, and two that hold the same picture are equal.
/// </summary>
/// <example>
/// <code>
/// var ada = new SeatOptions { Name = "Ada", Photo = ChartImage.Load("17.jpg") };
/// SeatingChart.FloorPlan("AA").Seat("A1", ada).Build().Render("class.pdf");
/// </code>
/// </example>
public sealed class ChartImage : IEquatable<ChartImage>
{
    private readonly int _hash;

    private ChartImage(ImageData data, string? name)
    {
        Data = data;
        Name = name;
        var hash = new HashCode();
        hash.AddBytes(data.Bytes);
        _hash = hash.ToHashCode();
    }

    /// <summary>What messages call the picture. It is never written into a file.</summary>
    internal string? Name { get; }

    internal ImageData Data { get; }

    /// <summary>In pixels, when it is the right way up.</summary>
    internal int Width => Orientations.SwapsSides(Data.Orientation) ? Data.Height : Data.Width;

    /// <summary>In pixels, when it is the right way up.</summary>
    internal int Height => Orientations.SwapsSides(Data.Orientation) ? Data.Width : Data.Height;

    /// <summary>Reads a JPEG or PNG file. Its content decides which it is, not its extension.</summary>
    /// <param name="path">The file, which is read at once and not kept open.</param>
    /// <exception cref="SeatingChartException">The picture is damaged, too large or of another format.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static ChartImage Load(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        using var file = File.OpenRead(path);
        return FromBytes(BoundedStream.ReadAll(file, new ImageErrors(path).CheckLength), path);
    }

    /// <summary>Reads a picture from the bytes of a JPEG or PNG file.</summary>
    /// <param name="bytes">The file's content, which is copied.</param>
    /// <param name="name">What an error calls the picture, such as its file name or its key in a database.</param>
    /// <exception cref="SeatingChartException">The picture is damaged, too large or of another format.</exception>
    public static ChartImage FromBytes(ReadOnlySpan<byte> bytes, string? name = null) =>
        new(ImageReader.Read(bytes, new ImageErrors(name)), name);

    /// <summary>Whether the other holds the same picture, whatever its name and metadata were.</summary>
    public bool Equals(ChartImage? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        var mayBeEqual = other is not null && other._hash == _hash && other.Data.Orientation == Data.Orientation;
        return mayBeEqual && other!.Data.Bytes.AsSpan().SequenceEqual(Data.Bytes);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ChartImage);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    /// <summary>The format and the size, such as <c>JPEG, 3024 by 4032 pixels</c>.</summary>
    public override string ToString() => MessageText.Text($"{Data.FormatName}, {Width} by {Height} pixels");

    /// <summary>A file from which <see cref="FromBytes"/> gives an equal picture. It tells which way is up.</summary>
    internal byte[] ToBytes() => Data.WithOrientationTag();
}
