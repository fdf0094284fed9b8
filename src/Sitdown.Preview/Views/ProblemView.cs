namespace Sitdown.Preview.Views;

/// <summary>A diagnostic, and how it is drawn.</summary>
internal sealed record ProblemView(string Id, ChartSeverity Severity, string Message)
{
    public SourceView? Source { get; init; }

    /// <summary>The index of the picture that has its items and marks.</summary>
    public int Picture { get; init; }

    /// <summary>The indexes of the items at fault.</summary>
    public IReadOnlyList<int> Items { get; init; } = [];

    public IReadOnlyList<MarkView> Marks { get; init; } = [];

    /// <summary>Whether it names a place where its first item would be free.</summary>
    public bool HasFreePlace { get; init; }

    public static ProblemView Of(ChartDiagnostic diagnostic) => new(diagnostic.Id, diagnostic.Severity, diagnostic.Message);

    public static ProblemView Of(Exception error) => new(error.GetType().Name, ChartSeverity.Error, error.Message);
}

internal enum MarkKind
{
    /// <summary>An item that has no place, and so is not in the picture.</summary>
    Missing,

    /// <summary>Floor that is claimed twice, or that lies outside the room.</summary>
    Clash,

    /// <summary>A line across a way that is too narrow.</summary>
    Gap,
}

/// <summary>A shape that shows a fault.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Shape">The data of an SVG path.</param>
/// <param name="Clip">Another path. If there is one, only what lies in both is drawn.</param>
internal sealed record MarkView(MarkKind Kind, string Shape, string? Clip = null);
