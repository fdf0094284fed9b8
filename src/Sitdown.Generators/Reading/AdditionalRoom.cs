using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Reading;

/// <summary>An additional file that may hold a room. It is read only if a chart names it, and then once.</summary>
internal sealed class AdditionalRoom(AdditionalText text)
{
    private readonly Lazy<RoomFileContent> _content = new(() => new RoomFileContent(text.Path, text.GetText()));

    public string Path { get; } = text.Path;

    public RoomFileContent Content => _content.Value;
}
