namespace Sitdown.Printouts;

/// <summary>A kind of page. It is written on the public API alone, as a user could write it.</summary>
/// <param name="kind">What asks for it.</param>
/// <param name="name">The title of its bookmark.</param>
internal abstract class Printout(PlanPages kind, Func<PrintoutHeadings, string> name)
{
    public PlanPages Kind => kind;

    public string NameIn(PrintJob job) => name(job.Words);

    /// <summary>Its pages about the whole plan, which come before all rooms; or null.</summary>
    public virtual ChartDocument? OfPlan(PrintJob job) => null;

    /// <summary>Its pages about one room, or null.</summary>
    public virtual ChartDocument? OfRoom(PrintJob job, int room) => null;
}
