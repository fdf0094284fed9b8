namespace Sitdown.Core;

/// <summary>A JPEG or a PNG. Only the run-time library looks into one.</summary>
internal abstract record Picture
{
    public abstract byte[] ToBytes();
}

/// <summary>A picture as a room file holds it.</summary>
internal sealed record SavedPicture(string Base64) : Picture
{
    public override byte[] ToBytes() => Convert.FromBase64String(Base64);
}
