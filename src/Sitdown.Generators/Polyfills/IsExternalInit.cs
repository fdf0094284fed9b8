namespace System.Runtime.CompilerServices;

/// <summary>The compiler needs this type for records and <c>init</c>, and netstandard2.0 lacks it.</summary>
internal static class IsExternalInit;
