namespace Sitdown.Core;

/// <summary>The sizes past which a JSON file is neither read nor written.</summary>
internal static class JsonLimits
{
    public const int Megabytes = 64;

    public const int Bytes = Megabytes << 20;

    public const int Values = 2_000_000;

    public const int Depth = 64;
}
