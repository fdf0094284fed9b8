namespace Sitdown.Planning;

/// <summary>The package's public types are in <c>Sitdown</c>. This one lets the <c>using</c> that its name suggests compile.</summary>
internal static class NamespaceAnchor;
