using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sitdown.Fonts;

/// <summary>A whole font file at a fixed address, where HarfBuzz reads it in place.</summary>
internal sealed unsafe class FontMemory : FontSource
{
    // A mapped file that is overwritten in place takes the process down, so only those too large to copy cheaply are mapped.
    private const long LargestCopied = 2 << 20;
    private const int ReadOnlyMode = 1;

    private readonly byte* _start;
    private readonly object _owner;

    private FontMemory(byte* start, long length, object owner)
    {
        _start = start;
        _owner = owner;
        Length = length;
    }

    public override long Length { get; }

    public static FontMemory FromResource(string name)
    {
        using var stream = typeof(FontMemory).Assembly.GetManifestResourceStream(name)!;
        return stream is UnmanagedMemoryStream image
            ? new FontMemory(image.PositionPointer, image.Length, typeof(FontMemory).Assembly)
            : Copy(stream);
    }

    public static FontMemory FromPackedResource(string name) => InPinned(PackedResource.Unpack(name));

    public static FontMemory FromBytes(byte[] bytes) => Copy(new MemoryStream(bytes));

    public static FontMemory FromFile(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
        if (file.Length <= LargestCopied)
        {
            return Copy(file);
        }

        try
        {
            return Map(file);
        }
        catch (IOException exception) when (MemoryShortage.Caused(exception))
        {
            throw MemoryShortage.Error($"open the font '{path}'", exception);
        }
    }

    /// <summary>A new hb_face_t, which keeps these bytes alive until it is destroyed.</summary>
    public IntPtr CreateFace(int index)
    {
        var owner = GCHandle.ToIntPtr(GCHandle.Alloc(_owner));
        var blob = HarfBuzz.hb_blob_create(_start, (uint)Math.Min(Length, int.MaxValue), ReadOnlyMode, owner, &Release);
        var face = HarfBuzz.hb_face_create(blob, (uint)index);
        HarfBuzz.hb_blob_destroy(blob);
        return face;
    }

    protected override ReadOnlySpan<byte> ReadRange(long offset, int length) =>
        _owner is byte[] array ? array.AsSpan((int)offset, length) : new ReadOnlySpan<byte>(_start + offset, length);

    private static FontMemory Map(FileStream file)
    {
        using var map = MemoryMappedFile.CreateFromFile(
            file,
            null,
            0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        var view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        var start = (byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset;
        return new FontMemory(start, file.Length, view);
    }

    private static FontMemory Copy(Stream stream)
    {
        var pinned = GC.AllocateUninitializedArray<byte>((int)stream.Length, pinned: true);
        stream.ReadExactly(pinned);
        return InPinned(pinned);
    }

    private static FontMemory InPinned(ArraySegment<byte> bytes) =>
        new((byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(bytes.Array!)), bytes.Count, bytes.Array!);

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Release(IntPtr owner) => GCHandle.FromIntPtr(owner).Free();
}
