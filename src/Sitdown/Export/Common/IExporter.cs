using Sitdown.Frames;

namespace Sitdown.Export;

/// <summary>Turns pages into the bytes of one file. Its methods are called on one thread.</summary>
internal interface IExporter
{
    void Add(PageFrame page);

    /// <summary>Called once, after at least one page.</summary>
    ArraySegment<byte> Finish();
}
