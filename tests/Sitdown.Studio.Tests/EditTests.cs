using System.Text;
using Sitdown.Studio.Editing;

namespace Sitdown.Studio.Tests;

public sealed class EditTests : IDisposable
{
    private const string Board = """[Fixture("Board", X = 4, Y = 3, Width = 1, Depth = 1)]""";

    private readonly Project _project = new();

    [Theory]
    [InlineData("X = 1.50 /* left */, Y = 2f", 0.1, 0, "X = 1.6 /* left */, Y = 2f")]
    [InlineData("X=1,Y=-0.1", 0.2, 2.2, "X=1.2,Y=2.1")]
    [InlineData("X = Left, Y = 2", 0, 0.5, "X = Left, Y = 2.5")]
    [InlineData("Y = 1", -1, 0, "Y = 1, X = 3")]
    [InlineData("Against = RoomSide.Left, Gap = 0.5", 0.3, 0, "Against = RoomSide.Left, Gap = 0.8")]
    [InlineData("Against = RoomSide.Right, Y = 1", -0.3, 0.1, "Against = RoomSide.Right, Y = 1.1, Gap = 0.3")]
    [InlineData("Against = RoomSide.Back, Gap = 1", 0, 0.4, "Against = RoomSide.Back, Gap = 0.6")]
    [InlineData("Against = RoomSide.Front | RoomSide.Right, Gap = 1", -0.2, 0.2, "Against = RoomSide.Front | RoomSide.Right, Gap = 1.2")]
    [InlineData("LeftOf = \"Board\"", -0.5, 0, "LeftOf = \"Board\", Gap = 0.5")]
    [InlineData("Behind = \"Board\", Gap = 1", 0.5, -0.5, "Behind = \"Board\", Gap = 0.5, X = 4.5")]
    [InlineData("InFrontOf = \"Board\", Gap = 1", 0, -0.5, "InFrontOf = \"Board\", Gap = 1.5")]
    [InlineData("X = 1, Y = 1, RepeatY = 2, StepY = 2", 0.5, 0, "X = 1.5, Y = 1, RepeatY = 2, StepY = 2")]
    public void A_move_changes_only_the_arguments_that_place_the_item(string before, double dx, double dy, string after)
    {
        var name = Write($"{Board} [Desk({before})]").Items[1].Name;
        var start = _project.Items[1].Pose!;

        _project.Move(name, dx, dy);

        Assert.Equal(SourceOf($"{Board} [Desk({after})]"), _project.Read("Room.cs"));
        Assert.Equal(start[0] + dx, _project.Items[1].Pose![0], 6);
        Assert.Equal(start[1] - dy, _project.Items[1].Pose![1], 6);
    }

    [Theory]
    [InlineData("X = Left, Y = 2", "written as Left", "X = 1.5, Y = 2")]
    [InlineData("X = 3 * 0.5, Y = 2", "written as 3 * 0.5", "X = 2, Y = 2")]
    [InlineData("RightOf = \"Board\", Gap = Left", "written as Left", "RightOf = \"Board\", Gap = 1.5")]
    [InlineData("Against = RoomSide.Left | RoomSide.Front, Gap = 1, Width = 1", "diagonally", "Width = 1, X = 2, Y = 1.25")]
    [InlineData("Around = \"Board\", Radius = 2", "round 'Board'", "Radius = 2, X = 4.5, Y = 3")]
    public void A_constant_or_a_relation_is_replaced_only_after_the_user_has_been_told_why(string before, string reason, string after)
    {
        var refusal = Write($"{Board} [Desk({before})]").Move("Desk 1", 0.5, 0);
        var untouched = _project.Read("Room.cs");
        _project.Move("Desk 1", 0.5, 0, force: true);

        Assert.True(refusal.IsRefused);
        Assert.NotNull(refusal.Offer);
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(SourceOf($"{Board} [Desk({before})]"), untouched);
        Assert.Equal(SourceOf($"{Board} [Desk({after})]"), _project.Read("Room.cs"));
    }

    [Theory]
    [InlineData("X = 2, Y = 2", false, "X = 2, Y = 2, Angle = 90")]
    [InlineData("Angle = 135, X = 2, Y = 2", false, "Angle = -135, X = 2, Y = 2")]
    [InlineData("Facing = RoomSide.Left, X = 2, Y = 2", false, "Facing = RoomSide.Left, X = 2, Y = 2")]
    [InlineData("Facing = RoomSide.Left, X = 2, Y = 2", true, "X = 2, Y = 2, Angle = 180")]
    public void A_turn_writes_the_angle_and_leaves_an_aim_unless_it_is_forced(string before, bool force, string after)
    {
        Write($"[Desk({before})]").Session.Edit(_project.Request(EditAction.Turn, "Desk 1") with { Value = 90, Force = force });

        Assert.Equal(SourceOf($"[Desk({after})]"), _project.Read("Room.cs"));
    }

    [Theory]
    [InlineData("RoomSide.Left, From = 1", 0, 0.5, "RoomSide.Left, From = 1.5")]
    [InlineData("RoomSide.Left", 0, 0.5, "RoomSide.Left, From = 3.05")]
    [InlineData("side: Sitdown.RoomSide.Left, From = 1", 3.05, -1.4, "side: Sitdown.RoomSide.Front, From = 2.6")]
    public void A_door_slides_along_its_wall_or_goes_into_another(string before, double dx, double dy, string after)
    {
        Write($"[Door({before})]").Move("Door in the left wall", dx, dy);

        Assert.Equal(SourceOf($"[Door({after})]"), _project.Read("Room.cs"));
    }

    [Theory]
    [InlineData("[Desk(X = 1, Y = 1)]\n[Labels] // drawn", "[Labels] // drawn")]
    [InlineData("[Labels]\n[Desk(X = 1, Y = 1)] // by the door", "[Labels]\n// by the door")]
    [InlineData("[Desk(X = 1, Y = 1), Labels]", "[Labels]")]
    [InlineData("[Labels, Desk(X = 1, Y = 1)]", "[Labels]")]
    [InlineData("[Labels, /* why */ Desk(X = 1, Y = 1), Page]", "[Labels, /* why */ Page]")]
    [InlineData("[\n  Labels, // drawn\n  Desk(X = 1, Y = 1)\n]", "[\n  Labels // drawn\n]")]
    public void Deleting_takes_the_comma_and_the_empty_line_and_leaves_comments(string before, string after)
    {
        Write(before).Do(EditAction.Delete, "Desk 1");

        Assert.Equal(SourceOf(after), _project.Read("Room.cs"));
    }

    [Fact]
    public void An_item_that_places_another_is_not_deleted()
    {
        var result = Write($"{Board} [Desk(LeftOf = \"Board\")]").Do(EditAction.Delete, "Board");

        Assert.StartsWith("Desk 1 is placed by it, with LeftOf", result.Message, StringComparison.Ordinal);
        Assert.Equal(2, _project.Items.Count);
    }

    [Fact]
    public void A_copy_keeps_constants_but_no_name_and_goes_last_onto_free_floor()
    {
        var result = Write("  [Desk(\"Ada\", \"Bo\", Id = \"A\", Width = Left, X = 1, Y = 1)] // first\n  [Labels]")
            .Do(EditAction.Copy, "Desk A");

        const string Lines =
            "  [Desk(\"Ada\", \"Bo\", Id = \"A\", Width = Left, X = 1, Y = 1)] // first\n  [Desk(Width = Left, X = 2.5, Y = 1, Seats = 2)]";
        Assert.Equal(SourceOf(Lines + "\n  [Labels]"), _project.Read("Room.cs"));
        Assert.Equal(_project.Items[1].Index, result.Item);
    }

    [Theory]
    [InlineData("Room.cs", "[MeasuredRoom(24, 20)] partial class Room;")]
    [InlineData("Room.cs", "[Sitdown.MeasuredRoom(80, 65, Unit = Sitdown.RoomUnit.Feet)]\npartial class Room;")]
    [InlineData("a.room.json", """{ "version": 3, "kind": "measured", "roomWidth": 24, "roomDepth": 20 }""")]
    public void Each_thing_can_be_added_and_copied_without_a_fault(string file, string text)
    {
        string[] things = ["Desk", "SingleDesk", "RoundTable", "SeatBlock", "Chair", "Teacher", "Board", "Cupboard", "Door", "Window"];
        _project.With(file, text);
        foreach (var thing in things)
        {
            var added = _project.Session.Edit(_project.Request(EditAction.Add) with { Name = thing });
            _project.Session.Edit(_project.Request(EditAction.Copy) with { Item = added.Item!.Value });
        }

        Assert.Empty(_project.View.Problems);
        Assert.Equal(2 * things.Length, _project.Items.Count);
    }

    [Theory]
    [InlineData("Seats", 3.0, "X = 2, Y = 2, Width = 2, Seats = 3")]
    [InlineData("Width", null, "X = 2, Y = 2")]
    [InlineData("X", 3.25, "X = 3.25, Y = 2, Width = 2")]
    [InlineData("Seats", 2.5, "X = 2, Y = 2, Width = 2")]
    [InlineData("Width", -1.0, "X = 2, Y = 2, Width = 2")]
    [InlineData("Title", 1.0, "X = 2, Y = 2, Width = 2")]
    public void A_typed_number_is_written_if_the_property_takes_it(string name, double? value, string after)
    {
        Write("[Desk(X = 2, Y = 2, Width = 2)]")
            .Session.Edit(_project.Request(EditAction.Set, "Desk 1") with { Name = name, Value = value });

        Assert.Equal(SourceOf($"[Desk({after})]"), _project.Read("Room.cs"));
    }

    [Fact]
    public void An_item_goes_to_the_free_place_that_its_error_names()
    {
        Write("[Desk(X = 2, Y = 2), Desk(X = 2.5, Y = 2)]").Do(EditAction.Free, "Desk 2");

        Assert.Equal(SourceOf("[Desk(X = 2, Y = 2), Desk(X = 2.65, Y = 2)]"), _project.Read("Room.cs"));
    }

    [Theory]
    [InlineData("Room.cs", "[MeasuredRoom(9, 8), Furnish(RoomPattern.Islands, Seats = 7), Labels] partial class Room;")]
    [InlineData(
        "a.room.json",
        """{ "version": 3, "kind": "measured", "roomWidth": 9, "roomDepth": 8, "items": ["""
            + """{ "type": "furnish", "pattern": "islands", "seats": 7 }] }"""
    )]
    public void A_pattern_is_written_out_on_request_and_gives_the_same_picture(string file, string text)
    {
        var before = _project.With(file, text).View.Pictures[0].Svg;

        var refusal = _project.Move("Tables 1 to 2", 1, 0);
        _project.Move("Tables 1 to 2", 1, 0, force: true);

        Assert.NotNull(refusal.Offer);
        Assert.Equal(["Desk 1", "Desk 2"], _project.Items.Select(item => item.Name));
        Assert.Equal(before, _project.View.Pictures[0].Svg);
    }

    [Fact]
    public void Repeated_desks_are_split_into_single_ones_with_the_same_picture()
    {
        var before = Write("[Desk(Width = Left, X = 1, Y = 1, RepeatX = 2, StepX = 1.5)]").View.Pictures[0].Svg;

        _project.Do(EditAction.Split, "Desks 1 to 2");

        Assert.Equal(SourceOf("[Desk(Width = Left, X = 1, Y = 1)]\n[Desk(Width = Left, X = 2.5, Y = 1)]"), _project.Read("Room.cs"));
        Assert.Equal(before, _project.View.Pictures[0].Svg);
    }

    [Theory]
    [InlineData("X = Left, Y = 1, RepeatX = 2, StepX = 2", true)]
    [InlineData("Against = RoomSide.Left, RepeatY = 2, StepY = 2", true)]
    [InlineData("Around = \"Board\", Radius = 2, Count = 2, Sweep = 90", true)]
    [InlineData("\"Ada\", X = 1, Y = 1, RepeatX = 2, StepX = 2", false)]
    public void Splitting_asks_before_it_ends_a_tie_and_loses_no_name(string desks, bool isOffered)
    {
        var shape = Write($"{Board} [Desk({desks})]").Items[1].Shape;

        var refusal = _project.Session.Edit(_project.Request(EditAction.Split) with { Item = 2 });
        _project.Session.Edit(_project.Request(EditAction.Split) with { Item = 2, Force = true });

        Assert.Equal((true, isOffered), (refusal.IsRefused, refusal.Offer is not null));
        Assert.Equal(isOffered ? 3 : 2, _project.Items.Count);
        Assert.Equal(shape, string.Concat(_project.Items.Skip(1).Select(item => item.Shape)));
    }

    [Fact]
    public void Deleting_asks_where_a_seat_would_come_to_mean_another()
    {
        Write("[Desk(X = 1, Y = 1), Desk(X = 3, Y = 1), Desk(X = 5, Y = 1), Seat(\"2-1\", Blocked = true)]");

        Assert.NotNull(_project.Do(EditAction.Delete, "Desk 1").Offer);
        Assert.False(_project.Do(EditAction.Delete, "Desk 3").IsRefused);
    }

    [Fact]
    public void A_layout_edits_its_own_items_and_names_the_room_of_the_others()
    {
        Write(Board).With("Exam.cs", "[RoomLayout(typeof(Room))]\n[Desk(X = 1, Y = 1)]\npartial class Exam;").Open("Exam");

        var refusal = _project.Move("Board", 1, 0);
        _project.Move("Desk 1", 1, 0);

        Assert.Contains("Open Room", refusal.Message, StringComparison.Ordinal);
        Assert.Equal("[RoomLayout(typeof(Room))]\n[Desk(X = 2, Y = 1)]\npartial class Exam;", _project.Read("Exam.cs"));
        Assert.Equal(SourceOf(Board), _project.Read("Room.cs"));
    }

    [Fact]
    public void An_item_of_a_group_moves_in_every_room_that_places_it()
    {
        Write("[Place(typeof(Pod), X = 3, Y = 3)]").With("Pod.cs", "[FurnitureGroup, Desk(X = 0, Y = 0)] class Pod;").Open("Pod");

        _project.Move("Desk 1", 0.5, 0);
        _project.Open("Room");

        Assert.Equal(3.5, (_project.Items[0].Bounds[0] + _project.Items[0].Bounds[2]) / 2, 6);
    }

    [Fact]
    public void A_type_with_a_room_file_edits_each_item_where_it_is_written()
    {
        const string Json = """
            {
              "version": 3, "kind": "measured", "roomWidth": 8, "roomDepth": 6,
              "items": [
                { "type": "desk", "X": 1, "y": 1 }, // by the door
              ],
            }
            """;
        _project
            .With("hall.room.json", Json)
            .With("Hall.cs", "[RoomFile(\"hall.room.json\"), Desk(X = 4, Y = 4)] partial class Hall;")
            .Open("Hall");

        _project.Move("Desk 1", 0.5, 0);
        _project.Move("Desk 2", 0.5, 0);

        Assert.Equal(Json.Replace("\"X\": 1", "\"X\": 1.5", StringComparison.Ordinal), _project.Read("hall.room.json"));
        Assert.Contains("Desk(X = 4.5, Y = 4)", _project.Read("Hall.cs"), StringComparison.Ordinal);
    }

    [Fact]
    public void While_one_attribute_is_broken_the_others_can_be_edited()
    {
        Write("[Desk(X = 1, Y = Nowhere)]\n[Desk(X = 5, Y = 1)]");

        Assert.True(_project.Move("Desk 1", 1, 0).IsRefused);
        _project.Move("Desk 2", 1, 0);
        Assert.Equal(SourceOf("[Desk(X = 1, Y = Nowhere)]\n[Desk(X = 6, Y = 1)]"), _project.Read("Room.cs"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("iso-8859-1")]
    public void The_encoding_and_the_line_breaks_stay(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] BytesOf(string items) => [.. encoding.Preamble, .. encoding.GetBytes(SourceOf(items).ReplaceLineEndings("\r\n"))];
        _project.With("Room.cs", BytesOf("[Desk(X = 1, Y = 1)] // Tür"));

        _project.Move("Desk 1", 1, 0);
        _project.Do(EditAction.Copy, "Desk 1");

        Assert.Equal(BytesOf("[Desk(X = 2, Y = 1)] // Tür\n[Desk(X = 3.25, Y = 1)]"), File.ReadAllBytes(_project.PathOf("Room.cs")));
    }

    [Fact]
    public void A_check_on_the_way_finds_the_overlap_and_writes_nothing()
    {
        Write("[Desk(X = 1, Y = 1), Desk(X = 3, Y = 1)]");

        var check = _project.Session.Check(_project.Request(EditAction.Move, "Desk 1") with { Dx = 1.8 });

        Assert.Equal(("X = 2.8", "SIT002"), (check.Summary, Assert.Single(check.Problems).Id));
        Assert.Equal(SourceOf("[Desk(X = 1, Y = 1), Desk(X = 3, Y = 1)]"), _project.Read("Room.cs"));
    }

    public void Dispose() => _project.Dispose();

    private static string SourceOf(string items) => $"[MeasuredRoom(8, 6)]\n{items}\npartial class Room {{ const double Left = 1; }}\n";

    private Project Write(string items) => _project.With("Room.cs", SourceOf(items));
}
