using Microsoft.CodeAnalysis;
using Sitdown.Grid;

namespace Sitdown.Generators.Reading;

/// <summary>A fault, with its place in the source.</summary>
internal sealed record Finding(Fault Fault, Location Location, Location? Related = null)
{
    /// <summary>An error of the declaration, which has no site in a description.</summary>
    public static Finding Error(string id, string message, Location location, Location? related = null) => new(new Fault(id, message, default), location, related);
}
