namespace Sitdown.Fonts;

/// <summary>The bytes of a font file, read a part at a time.</summary>
internal abstract class FontSource
{
    public abstract long Length { get; }

    /// <exception cref="InvalidDataException">The range is not inside the file.</exception>
    public ReadOnlySpan<byte> Read(long offset, long length)
    {
        if (offset + length > Length || length > Array.MaxLength)
        {
            throw Truncated();
        }

        return ReadRange(offset, (int)length);
    }

    public static InvalidDataException Truncated() => new("the file is cut short");

    protected abstract ReadOnlySpan<byte> ReadRange(long offset, int length);
}

/// <summary>An open file, of which only the parts that are asked for are read.</summary>
internal sealed class FileFontSource(string path) : FontSource, IDisposable
{
    private readonly FileStream _file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
    private long? _length;

    public override long Length => _length ??= _file.Length;

    public void Dispose() => _file.Dispose();

    protected override ReadOnlySpan<byte> ReadRange(long offset, int length)
    {
        var bytes = new byte[length];
        _file.Position = offset;
        _file.ReadExactly(bytes);
        return bytes;
    }
}
