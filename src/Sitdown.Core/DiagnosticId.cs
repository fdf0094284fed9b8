namespace Sitdown.Core;

/// <summary>Every diagnostic id. An id is never reused.</summary>
internal static class DiagnosticId
{
    public const string SpanOverflow = "SIT001";
    public const string Overlap = "SIT002";
    public const string RowOverflow = "SIT003";
    public const string BadLength = "SIT004";
    public const string BadColor = "SIT005";
    public const string BadStroke = "SIT006";
    public const string UnknownPaper = "SIT007";
    public const string BadTracks = "SIT008";
    public const string TrackCount = "SIT009";
    public const string OutOfRange = "SIT010";
    public const string HalfAPair = "SIT011";
    public const string WrongKindOfChart = "SIT012";
    public const string NoChart = "SIT013";
    public const string SplitDeclaration = "SIT014";
    public const string StatedTwice = "SIT015";
    public const string NotPartial = "SIT016";
    public const string UnsupportedType = "SIT017";
    public const string BadId = "SIT018";
    public const string RepeatedId = "SIT019";
    public const string MemberCollision = "SIT020";
    public const string NoRoomOnPage = "SIT021";
    public const string MoreNamesThanSpan = "SIT022";
    public const string VerticalOutOfRange = "SIT023";
    public const string SuffixAsSeat = "SIT024";
    public const string NoTable = "SIT025";
    public const string RepeatedName = "SIT026";
    public const string LanguageVersion = "SIT027";
    public const string TooLarge = "SIT028";
    public const string NullValue = "SIT029";
    public const string UnknownStyle = "SIT030";
    public const string UnusedStyle = "SIT031";
    public const string BadSetting = "SIT032";
    public const string NotARectangle = "SIT033";
    public const string UnknownSign = "SIT034";
    public const string UnusedLegend = "SIT035";
    public const string BadLegend = "SIT036";
    public const string TooManyNames = "SIT037";
    public const string UnknownSeat = "SIT038";
    public const string RepeatedLabel = "SIT039";
    public const string BlockedSeatNamed = "SIT040";
    public const string UnseenConstant = "SIT041";
    public const string LabelCount = "SIT042";
    public const string BadRange = "SIT043";
    public const string BadSeatMap = "SIT044";
    public const string InDoorSwing = "SIT045";
    public const string UnknownRoomFile = "SIT046";
    public const string BadRoomFile = "SIT047";
    public const string CutOff = "SIT048";
    public const string SeatsDoNotFit = "SIT049";
    public const string UnknownItem = "SIT090";
    public const string Circle = "SIT091";
    public const string BadOutline = "SIT092";
    public const string WrongType = "SIT093";
    public const string WrongUnit = "SIT094";
    public const string FacesAway = "SIT095";

    // From here on, only the run-time library reports.
    public const string MissingGlyph = "SIT101";
    public const string FontNotFound = "SIT102";
    public const string BelowMinSize = "SIT103";
    public const string EmbeddingForbidden = "SIT104";
    public const string BadFont = "SIT105";
    public const string NoHyphenationPatterns = "SIT106";
    public const string UnknownTable = "SIT107";
    public const string BadFile = "SIT108";
    public const string NewerFile = "SIT109";
    public const string BadOutput = "SIT110";
    public const string BlockTooLarge = "SIT111";
    public const string BadImage = "SIT112";
    public const string UnscaledImage = "SIT113";
    public const string TinyText = "SIT120";
    public const string FaintText = "SIT121";
}
