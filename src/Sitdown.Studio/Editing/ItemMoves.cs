using Sitdown.Core;
using Sitdown.Studio.Files;
using Sitdown.Studio.Writing;

namespace Sitdown.Studio.Editing;

/// <summary>Works out which properties move or turn a placed item. A relation stays, unless the user has agreed to numbers.</summary>
/// <param name="written">The item.</param>
/// <param name="arranged">The same, with numbers in place of its relations.</param>
/// <param name="mayReplace">Whether they have.</param>
internal sealed class ItemMoves(Element written, Element arranged, bool mayReplace)
{
    /// <summary>What says where an item stands, besides X and Y.</summary>
    public static readonly PropertyKey[] Relations = [.. RelationKeys.Positions, RelationKeys.Gap];

    /// <summary>A number as a user would write it, without the noise of sums.</summary>
    public static double Tidy(double number) => Math.Round(number, 6) + 0.0;

    public ItemChange Move(double dx, double dy)
    {
        (Axis Axis, double By)[] moves = [(Axis.Across, dx), (Axis.Along, dy)];
        if (written.Get(RelationKeys.Around) is { } center)
        {
            return InNumbers(dx, dy, $"It stands round {MessageText.Quote(center)}. Move that, or change the Radius.");
        }

        var gapChanges = moves.Where(move => SignOfGap(move.Axis) != 0).Select(move => SignOfGap(move.Axis) * move.By).ToList();
        if (gapChanges is [var across, var along] && Math.Abs(across - along) > Math.Max(Math.Abs(across), Math.Abs(along)) / 2)
        {
            var relations = Wording.List([.. RelationKeys.Positions.Where(written.Has).Select(key => key.Name)], "and");
            return InNumbers(dx, dy, $"With {relations}, one Gap holds it in both directions, so it can only move diagonally.");
        }

        var free = moves.Where(move => move.By != 0 && SignOfGap(move.Axis) == 0);
        List<Property> set = [.. free.Select(move => Shifted(move.Axis.Coordinate, move.By))];
        if (gapChanges.Exists(change => change != 0))
        {
            set.Add(RelationKeys.Gap.Of(Tidy((written.Get(RelationKeys.Gap) ?? 0) + gapChanges.MaxBy(Math.Abs))));
        }

        return new ItemChange(set, []);
    }

    public ItemChange Turn(double degrees)
    {
        var angle = MeasureKeys.Angle.Of(Tidy(Angles.Normalize((arranged.Get(MeasureKeys.Angle) ?? 0) + degrees)));
        TextKey[] aims = [RelationKeys.Faces, RelationKeys.Facing];
        if (Array.Find(aims, written.Has) is not { } aim)
        {
            return ItemChange.Setting(angle);
        }

        var message = $"Its {aim} turns it towards {MessageText.Quote(written.Get(aim)!)}.";
        return mayReplace ? new ItemChange([angle], [aim]) : throw new RefusalException(message) { Offer = $"Replace {aim} by an Angle" };
    }

    /// <summary>1 if a larger Gap raises the X or the Y, -1 if it lowers that, and 0 if it has no part in it.</summary>
    private int SignOfGap(Axis axis)
    {
        var wall = axis.WallOf(written);
        if (written.Has(axis.After) || wall == axis.LowWall)
        {
            return axis.Sign;
        }

        return written.Has(axis.Before) || wall == axis.HighWall ? -axis.Sign : 0;
    }

    private Property<double> Shifted(DecimalKey key, double by) => key.Of(Tidy((arranged.Get(key) ?? 0) + by));

    private ItemChange InNumbers(double dx, double dy, string obstacle)
    {
        if (!mayReplace)
        {
            throw new RefusalException(obstacle) { Offer = "Place it by X and Y instead" };
        }

        (DecimalKey Key, double By)[] moves = [(MeasureKeys.X, dx), (MeasureKeys.Y, dy)];
        var needed = moves.Where(move => move.By != 0 || !written.Has(move.Key));
        return new ItemChange([.. needed.Select(move => Shifted(move.Key, move.By))], [.. Relations.Where(written.Has)]);
    }
}
