namespace Sitdown;

/// <summary>Rows under one header, in a list that a <see cref="PlanListPrinter"/> prints.</summary>
/// <param name="Header">The heading of each column.</param>
/// <param name="Rows">The cells of each row.</param>
public sealed record PlanListSection(IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    /// <summary>Whom each row is about, so that the search of a web page finds it.</summary>
    public IReadOnlyList<ChartMention>? Mentions { get; init; }
}
