using Microsoft.Win32.SafeHandles;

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
internal sealed class FileFontSource : FontSource, IDisposable
{
    private readonly SafeFileHandle _file;

    public FileFontSource(string path)
    {
        _file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        Length = RandomAccess.GetLength(_file);
    }

    public override long Length { get; }

    public void Dispose() => _file.Dispose();

    protected override ReadOnlySpan<byte> ReadRange(long offset, int length)
    {
        var bytes = new byte[length];
        var done = 0;
        while (done < length)
        {
            var count = RandomAccess.Read(_file, bytes.AsSpan(done), offset + done);
            if (count == 0)
            {
                throw Truncated();
            }

            done += count;
        }

        return bytes;
    }
}
