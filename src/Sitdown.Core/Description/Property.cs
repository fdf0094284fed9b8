namespace Sitdown.Core;

/// <summary>A property that was written, with its value.</summary>
internal abstract record Property(PropertyKey Key)
{
    public string Name => Key.Name;
}

internal sealed record Property<T>(PropertyKey Key, T Value) : Property(Key);
