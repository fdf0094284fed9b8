namespace Sitdown.Planning.Tests.Printouts;

/// <summary>Made-up halls with the traits of real ones, from pasted text to the pack.</summary>
public class RealHallTests
{
    public static TheoryData<string> Halls =>
        [
            // Odd numbers on the left and even ones on the right, no row I, and rows padded with tabs.
            "\t\tJ3\tJ1\t\tJ2\tJ4\t\t\nH7\tH5\tH3\tH1\t\tH2\tH4\tH6\tH8\n\tG5\tG3\tG1\t\tG2\tG4\tG6\t\n\t\t\t\t\t\t\t\t\n",
            // Running numbers, a balcony, and a seat that was added later.
            "\t20\t21\t\t22\t23\n14\t15\t16\t\t17\t18\t19\n\t\t\t\t\n\t12A\t9\t\t10\t11\t12\n\t1\t2\t\t3\t4",
            // A centre block that is numbered from 100, with CRLF.
            "B4\tB2\t\tB100\tB101\tB102\t\tB1\tB3\r\n\tA2\t\tA100\t\tA102\t\tA1\t\r\n",
            // Drawn with spaces, and a blank line between rows.
            "   C1 C2 C3\n\nB1 B2 B3 B4 B5\n\n A1 A2 A3 A4",
            // Tabs and spaces mixed.
            "C1     C2\t C3\t\tC4\n\nB1\t   B2 B3 B4\t   B9 B10\t\t\n\nA1     A2 A3 A4    A9 A10",
        ];

    [Theory]
    [MemberData(nameof(Halls))]
    public void Each_person_finds_the_label_of_their_seat_on_every_page(string map)
    {
        var labels = map.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        var hall = SeatingChart.SeatMap(map).Title("Hall").Build();
        var roster = PackReadBackTests.People(labels.Length);

        var plan = SeatingPlan.Create(hall, roster, roster.People.Zip(labels, (person, label) => SeatingRule.At(person.Id, label)));

        Assert.Equal(labels, hall.Seats.Select(seat => seat.Label));
        Assert.Equal(labels, plan.Assignments.Select(seated => seated.Seat.Label));
        new PackChecker(plan).CheckAll();
    }

    [Fact]
    public void A_room_with_a_list_of_labels_keeps_them_in_the_pack()
    {
        var room = SeatingChart.FloorPlan("AA.o\nBB.o").Labels(new LabelOptions { List = "11 9 12 3 1 142A" }).Title("Lab").Build();

        var plan = SeatingPlan.Create(room, PackReadBackTests.People(6));

        Assert.Equal(["11", "9", "12", "3", "1", "142A"], plan.Charts[0].Seats.Select(seat => seat.Label));
        new PackChecker(plan).CheckAll();
    }

    [Fact]
    public void The_signature_sheet_sorts_any_labels_naturally()
    {
        string[] sorted = ["9", "010", "142", "142A", "a2", "A10", "Z1", "AA1", "Balcony 2", "Balcony 10", "BOX 1"];
        var hall = SeatingChart.SeatMap(string.Join(',', sorted.Order(StringComparer.Ordinal))).Build();

        var page = PdfSheet.Read(
            SeatingPlan.Create(hall, PackReadBackTests.People(sorted.Length)).ToDocument(PlanPages.SignatureSheet).Render()
        );

        var firstColumn = page.Phrases.Where(phrase => Math.Abs(phrase.X - page["Seat"].X) < 1).Skip(1);
        Assert.Equal(string.Join(' ', sorted), string.Join(' ', firstColumn.Select(phrase => phrase.Text)));
    }

    [Theory]
    [InlineData("1fr 6fr 1fr 1fr")]
    [InlineData("3cm 1fr 3cm 3cm")]
    public void The_map_on_a_slip_has_the_proportions_of_the_chart(string widths)
    {
        var room = SeatingChart.FloorPlan("o.oo").ColumnWidths(widths).Build();
        var plan = SeatingPlan.Create(room, PackReadBackTests.People(1));

        var chart = PdfSheet.Read(plan.ToDocument(PlanPages.ChartFromBack).Render());
        var slip = PdfSheet.Read(plan.ToDocument(PlanPages.Slips).Render());

        var onChart = AisleInSeats(chart.Outlines);
        Assert.True(onChart > 5);
        Assert.Equal(
            onChart,
            AisleInSeats(slip.Shapes.Where(shape => shape.Fill == "#d6d6d6").Select(shape => shape.Area)),
            0.02 * onChart
        );
    }

    /// <summary>Seen from the back, two seats stand side by side, and the third is across the aisle.</summary>
    private static double AisleInSeats(IEnumerable<Area> seats)
    {
        var centers = seats.Select(seat => seat.CenterX).Order().ToList();
        return (centers[2] - centers[1]) / (centers[1] - centers[0]);
    }
}
