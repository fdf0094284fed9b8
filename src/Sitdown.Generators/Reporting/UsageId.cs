namespace Sitdown.Generators.Reporting;

/// <summary>The ids that only the analyzer of calls and advice reports. An id is never reused.</summary>
internal static class UsageId
{
    // Calls that are certain to throw.
    public const string UnknownSeat = "SIT050";
    public const string UnknownTable = "SIT051";
    public const string TooManyNames = "SIT052";
    public const string BlockedSeatNamed = "SIT053";
    public const string BadValue = "SIT054";
    public const string BadBuilderChain = "SIT055";
    public const string BadPath = "SIT056";
    public const string PngNeedsPackage = "SIT057";
    public const string UnknownPlace = "SIT058";
    public const string UnknownPerson = "SIT059";

    // Code that runs, but probably not as it was meant.
    public const string DroppedResult = "SIT060";
    public const string NamesInOneString = "SIT061";
    public const string ExclamationMark = "SIT062";
    public const string PrintedMarkup = "SIT063";
    public const string TagsInOneString = "SIT064";
    public const string IndentedPlan = "SIT065";
    public const string CapitalSign = "SIT066";
    public const string BadOption = "SIT067";
    public const string HopelessWish = "SIT068";

    // Charts that will be hard to read. SIT072 is retired.
    public const string TinyText = "SIT070";
    public const string LowContrast = "SIT071";
    public const string WiderThanPage = "SIT073";
    public const string NotInBundledFont = "SIT074";

    // More calls that are certain to throw, or to lose what was written.
    public const string RuleUnfitForRooms = "SIT075";
    public const string Contradiction = "SIT076";
    public const string NumberOutOfRange = "SIT077";
    public const string ChoiceOfNothing = "SIT078";
    public const string SeatNamedTwice = "SIT079";
}
