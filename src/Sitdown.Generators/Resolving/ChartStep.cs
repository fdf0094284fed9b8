using Sitdown.Generators.Reporting;

namespace Sitdown.Generators.Resolving;

/// <summary>The outcome of one call that gives a chart.</summary>
/// <param name="Chart">What is known of the result, if anything is.</param>
/// <param name="Errors">Why the call is certain to throw, if it is.</param>
internal sealed record ChartStep(KnownChart? Chart, IReadOnlyList<UsageDiagnostic> Errors)
{
    public static ChartStep Unknown { get; } = new(null, []);

    /// <summary>The chain that a call of <c>Build</c> ends.</summary>
    public IWrittenChart? Chain { get; init; }
}
