using Sitdown;

namespace Gallery;

[SeatingChart(Title = "Class 7c")]
[Row(",", ",", ",")]
[Row(",", ",", ",")]
[Row(",", ",", ",")]
[Row(",", ",", ",")]
[Page(Footer = "Helpers know the routines. EAL is English as an additional language. Inhalers are in the top drawer.")]
internal static partial class Room7c;

/// <summary>A sheet for a substitute teacher, with faces, pronunciations and badges.</summary>
internal static class Substitute
{
    private static readonly SeatOptions[] Pupils =
    [
        new()
        {
            Name = "Siobhán Doyle",
            Note = "shiv-AWN",
            Badges = ["Helper"],
            Photo = Portrait(1),
        },
        new()
        {
            Name = "Kwame Asante",
            Note = "KWAH-meh",
            Photo = Portrait(2),
        },
        new() { Name = "Emily Ward", Photo = Portrait(3) },
        new()
        {
            Name = "Tariq Hassan",
            Note = "TAH-rik",
            Badges = ["Inhaler"],
            Photo = Portrait(4),
        },
        new()
        {
            Name = "Xinyi Zhao",
            Note = "shin-EE",
            Badges = ["EAL"],
            Photo = Portrait(5),
        },
        new() { Name = "Noah Campbell", Photo = Portrait(6) },
        new()
        {
            Name = "Agnieszka Wójcik",
            Note = "ag-NYESH-ka",
            Photo = Portrait(7),
        },
        new() { Name = "Oliver Reid", Photo = Portrait(8) },
        new()
        {
            Name = "Priya Nair",
            Badges = ["Helper"],
            Photo = Portrait(9),
        },
        new()
        {
            Name = "Joaquín Ortega",
            Note = "wah-KEEN",
            Badges = ["EAL"],
        },
        new()
        {
            Name = "Ngozi Eze",
            Note = "n-GOH-zee",
            Photo = Portrait(11),
        },
        new() { Name = "Ben Foster", Photo = Portrait(10) },
        new() { Name = "Amara Diallo", Photo = Portrait(13) },
        new()
        {
            Name = "Tadhg Murphy",
            Note = "TYGE",
            Photo = Portrait(12),
        },
        new() { Name = "Hannah Levy", Photo = Portrait(15) },
        new()
        {
            Name = "Mateusz Lis",
            Note = "mah-TEH-oosh",
            Badges = ["EAL", "Inhaler"],
            Photo = Portrait(14),
        },
        new()
        {
            Name = "Zainab Malik",
            Note = "ZAY-nab",
            Photo = Portrait(17),
        },
        new() { Name = "Leo Martin", Photo = Portrait(16) },
        new() { Name = "Freya Lindqvist", Photo = Portrait(19) },
        new() { Name = "Daniel Okoro", Photo = Portrait(18) },
        new() { Name = "Yasmin Aydın", Photo = Portrait(21) },
        new()
        {
            Name = "Christopher Bell",
            Note = "goes by Kit",
            Photo = Portrait(20),
        },
        new() { Name = "Isla Grant", Note = "EYE-la" },
        new() { Name = "Luca Romano", Photo = Portrait(22) },
    ];

    public static SeatingChart Sheet() => Room7c.Chart.WithSeats(Room7c.Chart.Seats.Select(seat => seat.Label).Zip(Pupils).ToDictionary());

    private static ChartImage Portrait(int number)
    {
        using var resource = typeof(Substitute).Assembly.GetManifestResourceStream($"portraits/{number}.png")!;
        using var bytes = new MemoryStream();
        resource.CopyTo(bytes);
        return ChartImage.FromBytes(bytes.ToArray());
    }
}
