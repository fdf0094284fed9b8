namespace Sitdown.Core;

/// <summary>A place in a text file. Both numbers start at 1, and the column counts UTF-16 units.</summary>
internal readonly record struct FilePosition(int Line, int Column);

/// <summary>An error in a file, and where it stands.</summary>
internal sealed record FileDiagnostic(string Id, string Message, FilePosition Position);
