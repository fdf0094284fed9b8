using Sitdown.Export;
using Sitdown.Frames;
using Sitdown.Geometry;
using Sitdown.Tests.Charts;
using Sitdown.Text;
using static Sitdown.Tests.Charts.ChartAssert;

namespace Sitdown.Tests.Layout;

public class NameFitTests
{
    private const string Long = "Maximiliane Schulze-Hohenlohe";

    [Fact]
    public void A_name_wraps_before_it_shrinks()
    {
        var sheet = Desks(4, "Anna Maria-Luisa").Drawn();

        Assert.Equal(["Anna", "Maria-", "Luisa"], sheet.Texts);
        Assert.All(sheet.Phrases, phrase => Assert.Equal(20, phrase.Size, 0.001));
    }

    [Fact]
    public void With_Shrink_a_word_shrinks_just_as_far_as_it_must_and_the_others_stay()
    {
        var sheet = Desks(4, "Papadopoulou", "Bo").Fit(NameFit.Shrink).Drawn();

        var fitting =
            20
            * 90
            / new TextStyle { Size = "20pt" }
                .Measure("Papadopoulou")
                .Width;
        Assert.InRange(sheet["Papadopoulou"].Size, 0.99 * fitting, fitting + 0.01);
        Assert.Equal(20, sheet["Bo"].Size, 0.001);
    }

    [Fact]
    public void Two_names_that_each_just_fit_do_not_run_together()
    {
        var width = ChartLength.FromPoints(
            (
                2
                * new TextStyle { Size = "20pt" }
                    .Measure("Liguo Chen")
                    .Width
            ) + 12
        );
        PdfSheet Desk(string neighbor) => SeatingChart.Free(2, 1).OnCard().Width(width).HTable("Liguo Chen", neighbor).Drawn();

        Assert.Equal(["Liguo", "Chen", "Liguo", "Chen"], Desk("Liguo Chen").Texts);
        Assert.Equal(["Liguo Chen", "Bo"], Desk("Bo").Texts);
    }

    [Fact]
    public void Uniform_gives_all_names_one_size()
    {
        var sheet = Desks(4, "Papadopoulou", "Bo").Fit(NameFit.Uniform).Drawn();

        Assert.Equal(sheet["Papadopoulou"].Size, sheet["Bo"].Size, 0.001);
        Assert.InRange(sheet["Bo"].Size, 10, 15);
    }

    [Fact]
    public void None_lets_a_name_overflow() => Assert.Equal(20, Desks(4, Long).Fit(NameFit.None).Drawn()[Long].Size, 0.001);

    [Fact]
    public void A_name_below_MinSize_is_thrown_or_reported_once()
    {
        var chart = Desks(4, "Papadopoulou", "Bo")
            .Fit(NameFit.Uniform)
            .TextStyle(ChartPart.Seat, new TextStyle { MinSize = "16pt" })
            .Build();
        var warnings = new List<ChartDiagnostic>();

        Refused("SIT103", () => chart.Render(), "'Papadopoulou' in seat A1", "16pt", "lower MinSize");
        Assert.Contains("Papadopoulou", PdfSheet.Read(chart.Render(new ChartRenderOptions { OnWarning = warnings.Add })).Texts);
        Assert.Equal("SIT103", Assert.Single(warnings).Id);
    }

    [Fact]
    public void A_long_title_stays_on_the_page_and_above_the_tables()
    {
        var sheet = Desks(2, "Bo").Title(string.Join(' ', Enumerable.Repeat("Seating for the autumn term", 6))).Drawn();

        var lines = sheet.Phrases.SkipLast(1).ToList();
        Assert.Equal(6, string.Join(' ', lines.Select(line => line.Text)).Split("Seating for the autumn term").Length - 1);
        Assert.All(lines, line => Assert.True(line.X >= 0 && line.Ink.Right <= 400 && line.Baseline < sheet.Outlines[0].Y));
    }

    [SkippableFact]
    public void A_title_in_a_deep_script_clears_the_tables()
    {
        using var typesetter = new Typesetter(FontLibrary.FromPaths(Needs.Font("NotoNaskhArabic-Regular.ttf")));

        var items = Desks(2, "").Title("الصف الرابع").Build().LayOut(typesetter, 400, 200).Items.Flattened().ToList();

        Assert.InRange(
            items.OfType<BoxItem>().Single().Box.Y - items.OfType<GlyphRunItem>().SelectMany(OutlinePoints).Max(point => point.Y),
            -0.01,
            1
        );
    }

    [Fact]
    public void Thirty_two_long_names_stay_in_their_halves_of_sixteen_desks()
    {
        ChartText[][] row = [.. Enumerable.Repeat<ChartText[]>([Long, Long], 4)];
        var sheet = SeatingChart.Simple().Row(row).Row(row).Row(row).Row(row).Drawn();

        var halves = sheet
            .Outlines.SelectMany(desk =>
                new[] { desk with { Width = desk.Width / 2 }, desk with { X = desk.CenterX, Width = desk.Width / 2 } }
            )
            .ToList();
        Assert.Equal(32, halves.Count);
        Assert.All(halves, half =>
            Assert.Equal(
                Long.Replace(" ", "", StringComparison.Ordinal),
                string.Concat(sheet.Phrases.Where(phrase => half.Contains(phrase.Ink)).Select(phrase => phrase.Text))
            )
        );
    }

    [Fact]
    public void A_table_declared_with_an_empty_seat_divides_equally_when_names_arrive()
    {
        var declared = SeatingChart.Simple().OnCard().Row(["Al", ""]).Build().WithNames(["Bo"]).Drawn();
        var packed = SeatingChart.Simple().OnCard().Row(["Al", "Bo"]).Drawn();

        Assert.Equal(SeatingChart.Free(2, 1).OnCard().HTable("Al", "Bo").Drawn().Phrases, declared.Phrases);
        Assert.Equal(
            new TextStyle { Size = "20pt" }
                .Measure("Al")
                .Width + 40,
            packed["Bo"].X - packed["Al"].X,
            0.02
        );
    }

    [Fact]
    public void No_glyph_leaves_its_table_or_enters_another_seat_and_no_name_is_lost()
    {
        using var typesetter = new Typesetter(FontLibrary.Bundled);
        foreach (var chart in RandomCharts.Take(400, isStyled: false))
        {
            // Each table is followed by its seats.
            var items = ((GroupItem)Assert.Single(chart.LayOut(typesetter, 600, 400).Items)).Items.ToList();
            var seats = items.OfType<SeatItem>().ToList();
            Assert.Equal(
                chart.Seats.Select(seat => (seat.Label, seat.Name)).Order(),
                seats.Select(seat => (seat.Label, seat.Name)).Order()
            );
            for (var index = 0; index < items.Count; index++)
            {
                if (items[index] is SeatItem seat)
                {
                    var table = items[..index].Last(item => item is BoxItem or PathItem { Pen: not null });
                    var corners = seat.Items.SelectMany(InkPoints).ToList();
                    Assert.True(seat.Name is null || corners.Count > 0);
                    Assert.DoesNotContain(corners, point =>
                        !IsOn(table, point) || seats.Exists(other => other != seat && IsIn(other.Box, point, -0.001))
                    );
                }
            }
        }
    }

    private static ChartBuilder Desks(int columns, params string[] names) =>
        names.Aggregate(SeatingChart.Free(columns, 1).OnCard(), (builder, name) => builder.HTable(name));

    private static IEnumerable<(double X, double Y)> InkPoints(FrameItem item) =>
        item switch
        {
            GlyphRunItem run => OutlinePoints(run),
            GroupItem group => group.Items.SelectMany(InkPoints).Select(point => group.Transform.Apply(point.X, point.Y)),
            ClipItem clip => clip.Items.SelectMany(InkPoints),
            _ => [],
        };

    private static IEnumerable<(double X, double Y)> OutlinePoints(GlyphRunItem run) =>
        from glyph in run.Glyphs
        from step in run.Face.Outline(glyph.Id)
        where step.Verb != PathVerb.Close
        select (run.X + glyph.X + (step.X * run.Size), run.Y + glyph.Y + (step.Y * run.Size));

    private static bool IsIn(Box box, (double X, double Y) point, double tolerance) =>
        point.X >= box.X - tolerance
        && point.X <= box.Right + tolerance
        && point.Y >= box.Y - tolerance
        && point.Y <= box.Bottom + tolerance;

    private static bool IsOn(FrameItem table, (double X, double Y) point)
    {
        if (table is BoxItem rectangle)
        {
            return IsIn(rectangle.Box, point, 0);
        }

        var rim = ((PathItem)table).Steps[..^1];
        var (left, right, top) = (rim.Min(step => step.X), rim.Max(step => step.X), rim.Min(step => step.Y));
        var radius = (right - left) / 2;
        return double.Hypot(point.X - left - radius, point.Y - top - radius) < radius;
    }
}
