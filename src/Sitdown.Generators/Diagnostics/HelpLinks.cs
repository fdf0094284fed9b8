using System.Reflection;

namespace Sitdown.Generators.Diagnostics;

/// <summary>Links to docs/diagnostics.md, at the address that the build property <c>SitdownDiagnosticsUrl</c> gave.</summary>
internal static class HelpLinks
{
    private static readonly string? PageUrl = ReadPageUrl();

    /// <summary>The link to a rule's section, or null if the build gave no address.</summary>
    public static string? Of(string id) => string.IsNullOrWhiteSpace(PageUrl) ? null : $"{PageUrl}#{id.ToLowerInvariant()}";

    private static string? ReadPageUrl()
    {
        var metadata = typeof(HelpLinks).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        return metadata.FirstOrDefault(entry => entry.Key == "DiagnosticsUrl")?.Value;
    }
}
