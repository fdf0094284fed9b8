namespace Sitdown;

/// <summary>A column of your own, which pages show as they show the roster's. An anonymous pack prints it as it is.</summary>
/// <param name="Heading">Its heading.</param>
/// <param name="Cell">Gives a person's cell.</param>
/// <param name="Pages">The kinds of page that show it.</param>
public sealed record PlanColumn(string Heading, Func<RosterEntry, string> Cell, PlanPages Pages);
