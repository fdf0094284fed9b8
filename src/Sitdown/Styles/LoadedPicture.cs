using Sitdown.Core;

namespace Sitdown.Styles;

/// <summary>A picture whose bytes have been read and found sound.</summary>
internal sealed record LoadedPicture(ChartImage Image) : Picture
{
    public override byte[] ToBytes() => Image.ToBytes();
}
