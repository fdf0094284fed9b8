namespace Sitdown;

/// <summary>The entries of a face's naming table, in English where it has them. One that the face lacks is null.</summary>
public sealed record FontNames
{
    internal FontNames() { }

    /// <summary>The name that PDF files use: <c>NotoSans-Bold</c>.</summary>
    public string? PostScriptName { get; internal init; }

    /// <summary>The family of at most four faces that old programs show.</summary>
    public string? Family { get; internal init; }

    /// <summary>The face's place in <see cref="Family"/>: <c>Bold Italic</c>.</summary>
    public string? Subfamily { get; internal init; }

    /// <summary>The version, as its maker wrote it.</summary>
    public string? Version { get; internal init; }

    /// <summary>The family and the face together.</summary>
    public string? FullName { get; internal init; }

    /// <summary>The maker's identifier for this face and version.</summary>
    public string? UniqueId { get; internal init; }

    /// <summary>The family of all weights and widths.</summary>
    public string? TypographicFamily { get; internal init; }

    /// <summary>The face's place in <see cref="TypographicFamily"/>.</summary>
    public string? TypographicSubfamily { get; internal init; }

    /// <summary>Who designed it.</summary>
    public string? Designer { get; internal init; }

    /// <summary>The copyright notice.</summary>
    public string? Copyright { get; internal init; }
}
