using Sitdown.Grid;

namespace Sitdown.Diagnostics;

/// <summary>Turns the faults of the shared checks into public diagnostics.</summary>
internal static class Faults
{
    public static ChartDiagnostic ToDiagnostic(this Fault fault) => new(fault.Id, (ChartSeverity)fault.Severity, fault.Message);

    public static SeatingChartException ToException(this IEnumerable<Fault> faults) =>
        new([.. faults.Where(fault => fault.Severity == FaultSeverity.Error).Select(ToDiagnostic)]);

    /// <summary>Checks the values of an element that joins a chart or a document after it was built.</summary>
    public static Element Checked(this Element element)
    {
        var faults = new FaultList();
        ValueChecks.Check(element, 0, faults);
        return faults.ErrorCount == 0 ? element : throw faults.All.ToException();
    }

    public static RichText Checked(this RichText text) =>
        text.Text.Length <= Limits.TextLength ? text : throw new SeatingChartException(FaultId.TooLarge, Wording.TooLong(text.Text));
}
