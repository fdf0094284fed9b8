namespace Sitdown.Text;

/// <summary>Why a text would be printed wrongly, and what to do. The message does not say where the text stands.</summary>
internal sealed record TextDiagnostic(string Id, string Message);
