namespace Sitdown.Studio.Files;

/// <summary>An edit is not made, and nothing has changed. The message says why, and what to do.</summary>
internal sealed class RefusalException(string message) : Exception(message)
{
    /// <summary>The caption of a button that makes the edit all the same, if it can be forced.</summary>
    public string? Offer { get; init; }
}
