namespace Sitdown;

/// <summary>Where and how a <see cref="ChartPreview"/> is shown.</summary>
public sealed record ChartPreviewOptions
{
    /// <summary>The port on the loopback address. With 0, the default, it is 5757 if that is free, and otherwise any free port.</summary>
    /// <remarks>With 0, the address ends in a secret. Any other gives a fixed address, which all users of the computer can open.</remarks>
    public int Port { get; init; }

    /// <summary>
    /// Whether to open the page in the default browser, unless a tab from an earlier run still shows it. It is on by default.
    /// </summary>
    public bool OpenBrowser { get; init; } = true;

    /// <summary>The fonts to draw with; <see cref="FontLibrary.Default"/> if null.</summary>
    public FontLibrary? Fonts { get; init; }
}
