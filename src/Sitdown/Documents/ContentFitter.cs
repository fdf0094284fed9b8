using Sitdown.Core;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Layout;
using Sitdown.Text;

namespace Sitdown.Documents;

/// <summary>A block, or the part of one, that has a place on a page.</summary>
/// <param name="Block">The block as it was before it was placed, so that it can move to another page.</param>
/// <param name="Height">Its height; nothing yet for a chart that takes what is left.</param>
/// <param name="Draw">Draws it.</param>
internal sealed record PlacedBlock(FlowBlock Block, double Height, Drawing Draw)
{
    /// <summary>The gap above it.</summary>
    public double Gap { get; init; }

    /// <summary>Where it lies, once its page is full.</summary>
    public Box Box { get; init; }
}

/// <summary>Fits text or a list, with the box round it, into what is left of a page.</summary>
internal static class ContentFitter
{
    private const double Tolerance = 0.01;

    /// <summary>Gives null if the block must move to the next page.</summary>
    /// <param name="block">The block.</param>
    /// <param name="container">The page inside its margins.</param>
    /// <param name="left">The height that is left there.</param>
    /// <param name="mustPlace">Whether the next page would be no better.</param>
    public static (PlacedBlock Placed, ContentBlock? Remainder)? Fit(ContentBlock block, Box container, double left, bool mustPlace)
    {
        var format = block.Format;
        var subject = block.Content.Subject;
        var width = format.Width.Resolve(format.Em, container.Width);
        var insets = format.InsetsOf(container with { Width = width });
        ThrowIfNoRoom(subject, container, width, insets);

        // Content that is too high for a stated height overflows it, or is clipped, as the style says.
        double? stated = format.Height.IsAuto ? null : format.Height.Resolve(format.Em, container.Height) - block.HeightUsed;
        var endsHere = stated <= left + Tolerance;
        var room = endsHere ? double.PositiveInfinity : left - insets.Down + Tolerance;
        if (block.Content.Take(width - insets.Across, room, mustPlace) is not { } piece)
        {
            return null;
        }

        var isBroken = stated is null ? piece.Rest is not null : !endsHere;
        if (isBroken && !format.Breakable && !mustPlace)
        {
            return null;
        }

        var height = stated is { } fixedHeight ? Math.Min(fixedHeight, Math.Max(left, 1)) : piece.Height + insets.Down;
        var error = FindError();
        return (new PlacedBlock(block, height, Draw), isBroken ? RemainderOf(block, piece, height) : null);

        string? FindError()
        {
            if (isBroken && !format.Breakable)
            {
                return $"{subject} is higher than the page, but not Breakable; let it break, or shorten it";
            }

            if (height > left + (2 * Tolerance))
            {
                return $"a line of {subject} is higher than the room on the page; make it smaller, or the page larger";
            }

            var overflows = endsHere && !format.Clip && insets.Top + piece.Height > left + Tolerance;
            return overflows ? $"{subject} overflows its Height and the page; raise the Height, or leave it out" : null;
        }

        void Draw(PageFrame page, Typesetter typesetter, Box place)
        {
            var box = place with { Width = width };
            piece.Draw(page, format.Open(page.Items, box), box.Inside(insets));
            if (error is not null)
            {
                page.Diagnostics.Add(new ChartDiagnostic(DiagnosticId.BlockTooLarge, ChartSeverity.Error, error));
            }
        }
    }

    private static void ThrowIfNoRoom(string subject, Box container, double width, Insets insets)
    {
        if (width > container.Width + Tolerance)
        {
            throw LayoutErrors.NoRoom($"the Width of {subject} is more than there is inside the page's margins; make it smaller");
        }

        if (width <= insets.Across || container.Height <= insets.Down)
        {
            throw LayoutErrors.NoRoom($"the Inset of {subject} leaves no room for it; make it smaller");
        }
    }

    private static ContentBlock RemainderOf(ContentBlock block, ContentPiece placed, double height) =>
        block with
        {
            Content = placed.Rest ?? new NoContent(block.Content.Subject),
            HeightUsed = block.HeightUsed + height,
            IsContinued = true,
            Bookmarks = [],
        };
}

/// <summary>The content of a block that is only a box.</summary>
internal sealed record NoContent(string Subject) : IFlowContent
{
    public ContentPiece? Take(double width, double height, bool mustPlace) =>
        height >= 0 || mustPlace ? new ContentPiece(0, (_, _, _) => { }, null) : null;
}
