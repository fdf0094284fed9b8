namespace Sitdown;

/// <summary>The archive standard that a PDF keeps to.</summary>
public enum PdfStandard
{
    /// <summary>Plain PDF 1.7.</summary>
    None,

    /// <summary>PDF/A-2b (ISO 19005-2).</summary>
    A2b,

    /// <summary>PDF/A-3b (ISO 19005-3), with each chart attached as JSON.</summary>
    A3b,
}
