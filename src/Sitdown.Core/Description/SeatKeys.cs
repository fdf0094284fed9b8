using static Sitdown.Core.ElementKind;

namespace Sitdown.Core;

/// <summary>The properties of a seat, a range of seats and their order. The style and fill are among the <see cref="ItemKeys"/>.</summary>
internal static class SeatKeys
{
    public static readonly KeyTable All = new(Seat, SeatRange);

    public static readonly TextKey Label = All.Add(new TextKey { IsArgument = true, IsRequired = true }, Seat);
    public static readonly TextKey Seats = All.Add(
        new TextKey
        {
            IsArgument = true,
            IsRequired = true,
            IsLong = true,
        },
        SeatRange,
        SeatOrder
    );
    public static readonly RichTextKey Name = All.Add(new RichTextKey(), Seat);
    public static readonly FlagKey Blocked = All.Add(new FlagKey());
    public static readonly ListKey<string> Tags = All.Add(new ListKey<string>(ValueKind.Texts) { Check = Settings.CheckNotBlank });
    public static readonly TextKey Note = All.Add(new TextKey(), Seat);
    public static readonly ListKey<string> Badges = All.Add(new ListKey<string>(ValueKind.Texts), Seat);

    /// <summary>No attribute has it.</summary>
    public static readonly PictureKey Photo = All.Add(new PictureKey(), Seat);
}
