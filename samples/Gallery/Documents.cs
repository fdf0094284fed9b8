using Sitdown;

namespace Gallery;

internal static class Documents
{
    /// <summary>A heading, a chart and a note on one page, then a list that runs over two.</summary>
    public static ChartDocument Handout()
    {
        var room = SeatingChart
            .FloorPlan(string.Join('\n', Enumerable.Repeat("o.o.o.o.o.o", 8)) + "\n...........\n...BBBBB...")
            .Legend('B', new LegendOptions { Fixture = "Board" })
            .Labels()
            .FontSize("13pt")
            .Stroke("0.8pt")
            .Gutter("5pt")
            .ColumnWidths("1fr 1mm 1fr 1mm 1fr 1mm 1fr 1mm 1fr 1mm 1fr")
            .RowHeights("1fr 1fr 1fr 1fr 1fr 1fr 1fr 1fr 1mm 8mm")
            .Build()
            .WithBlocked("D6")
            .WithNames(People.FullNames(45));
        var seated = room.Seats.Where(seat => seat.Name is not null).OrderBy(seat => seat.Name, StringComparer.InvariantCulture);

        return new ChartDocument()
            .WithTitle("Physics mock exam")
            .WithPage(new PageSetup { Portrait = true, Footer = "{title} · page {page} of {pages}" })
            .AddHeading("Physics mock exam, room 204")
            .Add(room)
            .AddText(
                "Bring a pencil, a ruler and a calculator. Bags and phones stay at the front.",
                block: new BlockStyle
                {
                    Fill = "#fff4cc",
                    Inset = "10pt",
                    Radius = "4pt",
                }
            )
            .AddHeading("Who sits where")
            .AddList(
                ["Name", new ChartListColumn { Header = "Seat", Width = "2cm" }, "Signature"],
                seated.Select(seat => new[] { seat.Name, seat.Label }),
                new ChartListStyle { RowHeight = "9mm", Stripe = "#f6f6f6" }
            );
    }

    /// <summary>288 names are too many for one page, so the hall takes several.</summary>
    public static ChartDocument TiledHall()
    {
        var rows = Enumerable
            .Range(0, 12)
            .Select(row => "AABBAA.BBAABBAABBAA.BBAABB".Replace('A', row % 2 == 0 ? 'A' : 'C').Replace('B', row % 2 == 0 ? 'B' : 'D'));
        var hall = SeatingChart
            .FloorPlan(string.Join('\n', rows) + "\n.........SSSSSSSS.........")
            .Legend('S', new LegendOptions { Fixture = "Stage" })
            .Title("Great Hall")
            .Labels()
            .FontSize("12pt")
            .Stroke("0.8pt")
            .Gutter("5pt")
            .Fit(NameFit.Uniform)
            .Build();
        return new ChartDocument().AddTiled(hall.WithNames(People.FullNames(288)));
    }
}
