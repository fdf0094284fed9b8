using Microsoft.CodeAnalysis;

namespace Sitdown.Generators.Reporting;

/// <summary>A mistake in a call or a piece of advice, with its place in the source and its fix if it has one.</summary>
internal sealed record UsageDiagnostic(string Id, string Message, Location Location, SourceEdit? Fix = null);
