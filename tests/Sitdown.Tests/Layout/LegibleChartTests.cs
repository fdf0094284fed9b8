using System.Text;
using PdfSharpCore.Drawing;
using PdfSharpCore.Pdf;
using Sitdown.Tests.Charts;
using static Sitdown.Tests.Layout.FullRooms;

namespace Sitdown.Tests.Layout;

/// <summary>What a chart does with names and notes that do not fit their seats, as read back from the PDF.</summary>
public class LegibleChartTests
{
    private const string LongName = "Hubert Wolfeschlegelsteinhausenbergerdorff";
    private const string LongNote = "Severe nut allergy: the adrenaline pen is in the red bag, and the office has a second one";

    private static readonly ChartImage Portrait = ChartImage.Load(Repo.PathOf("samples/Gallery/portraits/1.png"));

    [Theory]
    [InlineData(null, 6)]
    [InlineData(NameFit.Grow, 3)]
    public void Chairs_at_the_corner_of_a_desk_do_not_share_one_place_for_their_names(NameFit? fit, double smallest)
    {
        var desks = new DeskOptions
        {
            X = 3,
            Y = 3,
            Seats = 4,
            Angle = 90,
            Chairs = RoomSide.Front | RoomSide.Back | RoomSide.Left,
            RepeatX = 2,
            StepX = 1.6,
        };
        var room = SeatingChart.Measured(9, 7).Desk(desks);

        AssertLegible((fit is { } written ? room.Fit(written) : room).Filled(), mostPages: 1, smallest);
    }

    [Theory]
    [InlineData(10, 20, 1)]
    [InlineData(25, 40, 7)]
    public void A_hall_is_legible_on_few_pages(int rows, int columns, int pages) => AssertLegible(Hall(rows, columns).Filled(), pages);

    [Fact]
    public void A_head_table_uses_the_free_floor_round_it()
    {
        var head = new DeskOptions
        {
            X = 20,
            Y = 5,
            Seats = 10,
            Angle = 180,
            Title = "Head table",
        };
        var guests = new TableOptions
        {
            X = 5,
            Y = 12,
            Seats = 8,
            RepeatX = 6,
            StepX = 6,
        };
        var chart = SeatingChart.Measured(40, 28).Page(new PageSetup { Paper = "a1" }).Desk(head).RoundTable(guests).Filled();

        var page = Assert.Single(AssertLegible(chart, mostPages: 1, smallest: 10));

        Assert.DoesNotContain("[", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_horseshoe_with_photos_and_a_long_note_has_one_page_and_a_footnote()
    {
        var room = SeatingChart
            .Measured(10, 9)
            .Desk(
                new DeskOptions
                {
                    X = 1.8,
                    Y = 7.6,
                    Seats = 1,
                    RepeatX = 11,
                    StepX = 0.65,
                }
            )
            .Desk(
                new DeskOptions
                {
                    X = 1.2,
                    Y = 1.7,
                    Seats = 1,
                    Angle = -90,
                    RepeatY = 9,
                    StepY = 0.65,
                }
            )
            .Desk(
                new DeskOptions
                {
                    X = 8.9,
                    Y = 1.7,
                    Seats = 1,
                    Angle = 90,
                    RepeatY = 9,
                    StepY = 0.65,
                }
            )
            .Filled();
        var details = room.Seats.Select(
            (seat, index) => (seat.Label, new SeatOptions { Photo = Portrait, Note = index == 7 ? LongNote : null })
        );

        var page = Assert.Single(AssertLegible(room.WithSeats(details.ToDictionary()), mostPages: 1));

        Assert.Equal(29, page.Pictures);
        Assert.Equal(8, Assert.Single(page.Find(room.Seats[7].Name + LongNote)).Size, 0.01);
    }

    [Fact]
    public void The_long_names_of_a_horseshoe_look_alike_along_each_side()
    {
        var desk = new DeskOptions
        {
            Seats = 1,
            Y = 1.8,
            RepeatY = 9,
            StepY = 0.65,
        };
        var room = SeatingChart
            .Measured(10, 9)
            .Desk(
                new DeskOptions
                {
                    X = 1.75,
                    Y = 7.6,
                    Seats = 1,
                    RepeatX = 11,
                    StepX = 0.65,
                }
            )
            .Desk(desk with { X = 1.125, Angle = -90 })
            .Desk(desk with { X = 8.875, Angle = 90 })
            .Build();
        var chart = room.WithNames(room.Seats.Select((_, index) => $"Maximiliane Featherstonehaugh {(char)('A' + index)}"));

        var plan = MeasuredSheet.Of(chart);
        var sheet = plan.Sheet;

        // The base has numbers, and the 18 names of the legs stand upright between them.
        var desks = plan.Filled(MeasuredSheet.TableColor).ToList();
        var inside = sheet
            .Phrases.Where(phrase => phrase.Text.Contains("Feather", StringComparison.Ordinal) && phrase.X < desks.Max(top => top.X))
            .ToList();
        Assert.Equal(18, inside.Count);
        Assert.All(inside, name =>
            Assert.InRange(name.Ink.X, desks.Min(top => top.Right), desks.Max(top => top.X) - (5 * name.Ink.Height))
        );
        Assert.Equal(2 * 11, sheet.Phrases.Count(phrase => phrase.Text.StartsWith('[')));
    }

    [Fact]
    public void A_name_that_is_a_little_long_stays_on_its_desk()
    {
        var room = SeatingChart
            .Measured(9, 7)
            .Desk(
                new DeskOptions
                {
                    X = 1,
                    Y = 1,
                    Seats = 1,
                    RepeatX = 6,
                    StepX = 1.3,
                    RepeatY = 5,
                    StepY = 1,
                }
            );
        var chart = room.Build().WithNames([.. Enumerable.Repeat("Ada Li", 28), "Papadopoulos"]);

        var plan = MeasuredSheet.Of(chart);

        var name = plan.Sheet["Papadopoulos"];
        Assert.InRange(name.Size, 6, 20);
        Assert.Single(plan.Filled(MeasuredSheet.TableColor), desk => desk.Overlaps(name.Ink));
        Assert.DoesNotContain(plan.Filled(MeasuredSheet.ChairColor), chair => chair.Overlaps(name.Ink));
    }

    [Fact]
    public void No_name_stands_in_a_part_that_is_cut_out_of_the_room()
    {
        var desks = new DeskOptions
        {
            X = 6,
            Y = 3.05,
            Seats = 1,
            Width = 0.6,
            RepeatX = 3,
            StepX = 1.3,
        };
        var room = SeatingChart.Measured(10, 7).Cutout(RoomSide.Back | RoomSide.Right, width: 5, depth: 3.2).Desk(desks);

        var plan = MeasuredSheet.Of(room.Build().WithNames(Enumerable.Repeat("Papadopoulos", 3)));

        var names = plan.Sheet.Phrases.Where(phrase => phrase.Text == "Papadopoulos").ToList();
        Assert.Equal(3, names.Count);
        Assert.All(names, name => Assert.True(name.Ink.Y > plan.Filled(MeasuredSheet.ChairColor).Min(chair => chair.Y)));
    }

    [Fact]
    public void A_room_whose_walls_waste_the_page_is_cropped()
    {
        var desks = new DeskOptions
        {
            X = 15,
            Y = 10,
            Seats = 2,
            RepeatX = 4,
            StepX = 2,
            RepeatY = 4,
            StepY = 1.5,
        };

        var page = Assert.Single(AssertLegible(SeatingChart.Measured(40, 30).Desk(desks).Filled(), mostPages: 1));

        Assert.DoesNotContain("[", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_in_which_nobody_sits_give_room_to_the_others()
    {
        var room = SeatingChart.FloorPlan(string.Join('\n', Enumerable.Repeat("o.o.o.o.o.o.o.o.o.o.o.o", 12)));

        var page = Assert.Single(AssertLegible(room.Filled(), mostPages: 1));

        Assert.DoesNotContain("[", page.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void One_name_that_cannot_fit_becomes_a_number_with_a_key_and_the_others_stay_large()
    {
        var hall = Hall(8, 10).Filled();

        var sheet = hall.WithSeat("C3", LongName).Drawn();

        var numbers = sheet.Phrases.Where(phrase => phrase.Text == "[1]").ToList();
        Assert.Equal(2, numbers.Count);
        Assert.True(sheet.Outlines[hall.Seats.ToList().FindIndex(seat => seat.Label == "C3")].Contains(numbers[0].Ink));
        Assert.Equal(numbers[1].Baseline, sheet[LongName].Baseline);
        Assert.All(sheet.Phrases, phrase => Assert.InRange(phrase.Size, 8, 20));
    }

    [Fact]
    public void Enlarged_parts_have_one_scale()
    {
        var pages = PdfSheet.ReadAll(Hall(25, 40).Filled().Render());

        var desks = pages.Skip(1).SelectMany(page => page.Outlines.Skip(2)).ToList();
        Assert.Equal(1000, desks.Count);
        Assert.All(desks, desk => Assert.Equal((desks[0].Width, desks[0].Height), (desk.Width, desk.Height), AreAlike));

        static bool AreAlike((double, double) one, (double, double) other) =>
            double.Hypot(one.Item1 - other.Item1, one.Item2 - other.Item2) < 0.05;
    }

    [Fact]
    public void An_overview_names_every_row_numbers_every_seat_and_marks_the_taken_ones()
    {
        var hall = Hall(26, 50).Build().WithNames(Enumerable.Range(0, 70).Select(Name));

        var overview = PdfSheet.ReadAll(hall.Render())[0];

        Assert.All("ABCDEFGHIJKLMNOPQRSTUVWXYZ", row => Assert.Equal(2, overview.Texts.Count(text => text == row.ToString())));
        Assert.Equal(26, overview.Texts.Count(text => text == "50"));
        Assert.Equal(70, overview.Shapes.Count(shape => shape.Fill == "#c9d3df"));
        Assert.All(overview.Phrases, phrase => Assert.InRange(phrase.Size, 6, 10));
    }

    [Theory]
    [InlineData(4, 6, 1)]
    [InlineData(15, 20, 1)]
    [InlineData(25, 40, 2)]
    public void One_person_in_a_hall_is_marked_on_every_page_and_an_emptied_seat_is_like_a_free_one(int rows, int columns, int pages)
    {
        var full = Hall(rows, columns).Labels().Filled();
        var only = new Dictionary<string, SeatOptions>
        {
            ["C3"] = new() { Name = "Zuleika Quist", Fill = "#ffd700" },
        };
        var emptied = full.WithSeats(full.Seats.ToDictionary(seat => seat.Label, _ => new SeatOptions { Name = "" }));

        var pdf = emptied.WithSeats(only).Render();

        Assert.Equal(Hall(rows, columns).Labels().Build().WithSeats(only).Render(), pdf);
        var printed = PrintedPage.ReadAll(pdf);
        Assert.Equal(pages, printed.Count);
        Assert.All(printed, page => Assert.NotEmpty(page.Filled["#ffd700"]));
        Assert.InRange(Assert.Single(printed[^1].Find("Zuleika Quist")).Size, 6, 30);
    }

    [Fact]
    public void Further_pages_follow_the_one_that_a_chart_shares_with_text_and_count_in_the_footer()
    {
        var document = new ChartDocument().WithPage(new PageSetup { Footer = "{page} of {pages}" }).AddText("Before");

        var pages = PrintedPage.ReadAll(document.Add(Hall(20, 20).Filled()).AddText("After").AddPageBreak().AddText("End").Render());

        Assert.InRange(pages.Count, 3, 6);
        Assert.Matches($"^Before.*After1of{pages.Count}$", pages[0].Text);
        Assert.Equal($"End{pages.Count}of{pages.Count}", pages[^1].Text);
    }

    [Fact]
    public void A_written_fit_or_size_is_obeyed()
    {
        var byFit = Hall(25, 40).Fit(NameFit.Balanced).Filled().Drawn();
        var bySize = Hall(8, 10).FontSize("4pt").Filled().Drawn();

        Assert.All(byFit.Phrases, phrase => Assert.InRange(phrase.Size, 1, 6));
        Assert.All(bySize.Phrases, phrase => Assert.Equal(4, phrase.Size));
    }

    [Theory]
    [InlineData(ChartFormat.Svg)]
    [InlineData(ChartFormat.Html)]
    public void A_picture_that_can_be_zoomed_stays_one(ChartFormat format)
    {
        var file = Encoding.UTF8.GetString(Hall(20, 20).Filled().Render(new ChartRenderOptions { Format = format }));

        Assert.Equal(400, file.AsSpan().Count("data-name="));
    }

    [Fact]
    public void Where_no_page_can_be_added_it_is_an_error_that_a_warning_can_replace()
    {
        var hall = Hall(20, 30).Title("Arena").Filled();
        using var document = new PdfDocument();
        using var graphics = XGraphics.FromPdfPage(document.AddPage());
        var warnings = new List<ChartDiagnostic>();

        var error = Assert.Throws<SeatingChartException>(() => hall.Draw(graphics, new XRect(0, 0, 500, 400)));
        hall.Draw(graphics, new XRect(0, 0, 500, 400), new ChartRenderOptions { OnWarning = warnings.Add });

        Assert.Equal(error.Diagnostics, warnings);
        Assert.Equal("SIT120", Assert.Single(warnings).Id);
        Assert.Matches(@"^'.+' in seat \w+ of 'Arena' would be \d\.\dpt, under 6pt", warnings[0].Message);
        Assert.Contains(hall.Inspect(new ChartRenderOptions { Format = ChartFormat.Png }), found => found.Severity == ChartSeverity.Error);
        Assert.Empty(hall.Inspect(new ChartRenderOptions()));
    }

    [Fact]
    public void Parts_that_are_asked_for_are_legible_or_an_error()
    {
        var hall = Hall(20, 30).Filled();

        var pages = PrintedPage.ReadAll(new ChartDocument().AddTiled(hall).Render());
        var error = Assert.Throws<SeatingChartException>(() => new ChartDocument().AddTiled(hall, across: 1, down: 2).Render());

        Assert.All(hall.Seats.DistinctBy(seat => seat.Name), seat =>
            Assert.InRange(pages.SelectMany(page => page.Find(seat.Name!)).Min(name => name.Size), 6, 20)
        );
        Assert.Contains("more parts", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_word_that_is_wider_than_the_page_is_an_error()
    {
        var chart = Hall(2, 2).Build().WithNames([new string('W', 400)]);

        var error = Assert.Throws<SeatingChartException>(() => chart.Render());

        Assert.Contains("too long for a list", Assert.Single(error.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_on_pages_of_its_own_keeps_to_their_inset_and_their_smallest_name()
    {
        var options = new ChartPageOptions
        {
            SmallestName = 10,
            Front = "stage",
            Inset = "100pt 0 0",
        };

        var pages = PdfSheet.ReadAll(new ChartDocument().AddText("Before").Add(Hall(10, 16).Filled(), options).Render());

        Assert.Equal(["Before"], pages[0].Texts);
        Assert.Contains("stage", pages[1].Texts);
        Assert.All(pages.Skip(2).SelectMany(page => page.Phrases), phrase => Assert.InRange(phrase.Size, 10, 20));
        Assert.All(pages.Skip(1).SelectMany(page => page.Phrases), phrase => Assert.InRange(phrase.Ink.Y, 142, 595));
    }

    [Fact]
    public void Seen_from_the_back_the_front_is_marked_between_the_title_and_the_room()
    {
        var chart = Hall(2, 2).Title("Arena").Filled().WithView(ChartView.FromBack);

        var sheet = Assert.Single(PdfSheet.ReadAll(new ChartDocument().Add(chart, new ChartPageOptions { Front = "stage" }).Render()));

        Assert.InRange(sheet["stage"].Baseline, sheet["Arena"].Baseline + 10, sheet.Outlines.Min(desk => desk.Y));
    }

    [Theory]
    [InlineData("a6", 3)]
    [InlineData("a4", 30)]
    public void A_list_that_would_pass_the_page_limit_is_an_error_that_tiling_avoids(string paper, int sentences)
    {
        var hall = Hall(5, 12).Page(new PageSetup { Paper = paper }).Filled();
        var note = new SeatOptions { Note = string.Join(' ', Enumerable.Repeat("Needs a seat near the door.", sentences)) };
        var chart = hall.WithSeats(hall.Seats.ToDictionary(seat => seat.Label, _ => note));

        var error = Assert.Single(Assert.Throws<SeatingChartException>(() => chart.Render()).Diagnostics);
        var pages = PrintedPage.ReadAll(new ChartDocument().AddTiled(chart).Render());

        Assert.Matches(@"list takes \d+ pages, where one for every 60 people is the most; shorten .* use a larger Paper", error.Message);
        Assert.All(chart.Seats, seat => Assert.Contains(pages, page => page.Find(seat.Name!).Count > 0));
    }

    [Fact]
    public void An_inset_that_leaves_no_room_is_refused()
    {
        var document = new ChartDocument().Add(Hall(2, 2).Filled(), new ChartPageOptions { Inset = "50cm" });

        Assert.Equal("SIT021", Assert.Single(Assert.Throws<SeatingChartException>(() => document.Render()).Diagnostics).Id);
    }

    private static List<PrintedPage> AssertLegible(SeatingChart chart, int mostPages, double smallest = 6)
    {
        var pages = PrintedPage.ReadAll(chart.Render());
        Assert.InRange(pages.Count, 1, mostPages);
        foreach (var namesakes in chart.Seats.CountBy(seat => seat.Name!))
        {
            var found = pages.SelectMany(page => page.Find(namesakes.Key)).ToList();
            Assert.InRange(found.Count, namesakes.Value, int.MaxValue);
            Assert.All(found, name => Assert.InRange(name.Size, smallest - 0.01, 100));
        }

        return pages;
    }
}
