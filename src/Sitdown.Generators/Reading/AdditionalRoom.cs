using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Reading;

/// <summary>An additional file that may hold a room. It is read only if a chart names it, and then once.</summary>
internal sealed class AdditionalRoom(AdditionalText text)
{
    // Roslyn makes a new text when the file changes, so edits of other files, and the two analyzers, share one reading.
    private static readonly ConditionalWeakTable<AdditionalText, RoomFileContent> Contents = new();

    public string Path { get; } = text.Path;

    public RoomFileContent Content => Contents.GetValue(text, static file => new RoomFileContent(file.Path, file.GetText()));
}
