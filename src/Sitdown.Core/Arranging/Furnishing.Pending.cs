namespace Sitdown.Core;

internal static class Furnishing
{
    public static List<Element>? Fill(
        Element furnish,
        int index,
        RoomSpace space,
        List<Piece> others,
        IReadOnlyList<Opening> openings,
        Element chart,
        DiagnosticBag diagnostics
    )
    {
        diagnostics.Error(DiagnosticId.SeatsDoNotFit, new SourcePosition(index), "pending");
        return null;
    }
}
