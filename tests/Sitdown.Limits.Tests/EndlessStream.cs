namespace Sitdown.Limits.Tests;

/// <summary>A start, and then the same bytes for ever, as from a network.</summary>
internal sealed class EndlessStream(ReadOnlySpan<byte> start, ReadOnlySpan<byte> repeated) : Stream
{
    private readonly byte[] _start = start.ToArray();
    private readonly byte[] _repeated = repeated.ToArray();
    private long _read;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        for (var i = 0; i < count; i++, _read++)
        {
            buffer[offset + i] = _read < _start.Length ? _start[_read] : _repeated[(_read - _start.Length) % _repeated.Length];
        }

        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
