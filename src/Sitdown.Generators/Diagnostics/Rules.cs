using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Sitdown.Core;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Sitdown.Generators.Diagnostics;

/// <summary>
/// The analyzer's rules. Their messages come from the checks, which the builder shares.
/// Each description is the rule's paragraph in docs/diagnostics.md, as a test checks.
/// </summary>
internal static class Rules
{
    private const string Declaration = "Sitdown.Declaration";
    private const string Layout = "Sitdown.Layout";
    private const string Names = "Sitdown.Names";
    private const string Values = "Sitdown.Values";

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            Rule(
                DiagnosticId.SpanOverflow,
                Layout,
                Error,
                "An item runs past the last column or a wall",
                "On a grid, an item never moves to the next row by itself, and the code fixes widen the room, move the item or "
                    + "shorten it. In a simple chart, the error is at the first table that has no column. In a measured room, an item and "
                    + "its chairs stand inside the walls, and a door or a window inside its wall. There the code fix moves the item to "
                    + "the place that the message names."
            ),
            Rule(
                DiagnosticId.Overlap,
                Layout,
                Error,
                "Two items overlap",
                "On a grid, an item starts at the first free cell, and its other cells must be free too; the code fixes move or "
                    + "shorten it. In a measured room, the turned shapes and their chairs are compared, and edges may touch; the code fix "
                    + "moves the item to the nearest free place. The error is at the later item, and also carries the location of the "
                    + "other."
            ),
            Rule(
                DiagnosticId.RowOverflow,
                Layout,
                Error,
                "An item runs past the last row",
                "If you omit Rows, the room grows to fit its items. If you set it, an item past that row is an error. The code "
                    + "fixes lengthen the room, move the item or shorten it."
            ),
            Rule(
                DiagnosticId.BadLength,
                Values,
                Error,
                "A length cannot be read",
                "A length is a number with pt, mm, cm, in or em, or 0. The decimal sign is a point in every culture. % and auto "
                    + "work only where there is a whole to refer to. A code fix adds the unit or takes the suggestion."
            ),
            Rule(
                DiagnosticId.BadColor,
                Values,
                Error,
                "A colour cannot be read",
                "A colour is a CSS name, #rgb, #rrggbb, #rrggbbaa, rgb(0 31 63) or none."
            ),
            Rule(
                DiagnosticId.BadStroke,
                Values,
                Error,
                "A stroke cannot be read",
                "A stroke is none, or a width, a dash (solid, dashed, dotted) and a colour, in any order and each at most once."
            ),
            Rule(
                DiagnosticId.UnknownPaper,
                Values,
                Error,
                "The paper size is unknown",
                "The sizes are a0 to a10, b0 to b10, us-letter, us-legal and us-tabloid. For any other, set Width and Height."
            ),
            Rule(
                DiagnosticId.BadTracks,
                Values,
                Error,
                "A track list cannot be read",
                "ColumnWidths and RowHeights are lengths, percentages and shares in fr, divided by spaces."
            ),
            Rule(
                DiagnosticId.TrackCount,
                Layout,
                Error,
                "A track list has the wrong length",
                "A track list has one size for each column or row. A free chart has at least 4 rows unless Rows says otherwise. A "
                    + "code fix cuts the list, or fills it with 1fr."
            ),
            Rule(
                DiagnosticId.OutOfRange,
                Values,
                Error,
                "A size is out of range",
                "Counts and cells start at 1, a font size is more than 0, and no length on the page is more than 200in. In a "
                    + "measured room, a size is more than 0, and no length or coordinate is more than 1,000 or NaN. The message gives the "
                    + "range."
            ),
            Rule(
                DiagnosticId.HalfAPair,
                Layout,
                Error,
                "A property lacks its partner",
                "On a grid, set both Column and Row, or neither. An item with both is placed first, and the others flow round it. "
                    + "In a measured room, an item needs X and Y, a repeat needs its step, and a [SeatBlock] needs Rows and Seats, or "
                    + "SeatsPerRow."
            ),
            Rule(
                DiagnosticId.WrongKindOfChart,
                Declaration,
                Error,
                "An item is in the wrong kind of chart",
                "[Row] belongs in [SeatingChart], [Legend] in [FloorPlan], tables and [Empty] in [FreeSeatingChart], and [Desk], "
                    + "[SeatBlock], [Chair], [Door] and [Window] in [MeasuredRoom]. A round table or a fixture stands in either of the "
                    + "last two: with Column and Row on a grid, and with X and Y in a measured room. Where a seat map or a List gives the "
                    + "labels, [Labels] takes no setting that makes them."
            ),
            Rule(
                DiagnosticId.NoChart,
                Declaration,
                Error,
                "An item is in no chart",
                "Only [SeatingChart], [FreeSeatingChart], [FloorPlan], [SeatMap] or [MeasuredRoom] makes a type a chart."
            ),
            Rule(
                DiagnosticId.SplitDeclaration,
                Declaration,
                Error,
                "A chart is split over declarations",
                "The order of the attributes is the order of the tables, and C# defines none between the parts of a partial type. "
                    + "Put all of a chart's attributes on one declaration."
            ),
            Rule(
                DiagnosticId.StatedTwice,
                Declaration,
                Error,
                "Something is stated twice",
                "A type has one chart attribute, a sign has one [Legend], a seat has one [Seat], and a seat is named in one " + "place."
            ),
            Rule(
                DiagnosticId.NotPartial,
                Declaration,
                Error,
                "A chart must be partial",
                "The generator adds its members in another part of the type, so the chart and every type round it must be "
                    + "partial. A code fix adds the word."
            ),
            Rule(
                DiagnosticId.UnsupportedType,
                Declaration,
                Error,
                "This type cannot be a chart",
                "A generated file cannot add to a file type, and C# allows no class or struct inside an interface with an in or "
                    + "out type parameter."
            ),
            Rule(
                DiagnosticId.BadId,
                Values,
                Error,
                "An id is not a C# name",
                "Each Id becomes a constant in the class Tables, so it has up to 255 letters, digits and underscores, starts with "
                    + "no digit, and is not Tables. A keyword is fine."
            ),
            Rule(
                DiagnosticId.RepeatedId,
                Values,
                Error,
                "Two tables have one id",
                "WithTable finds a table by its Id. To mark several tables alike, use Tags or Style."
            ),
            Rule(
                DiagnosticId.MemberCollision,
                Declaration,
                Error,
                "A name collides with a generated member",
                "A chart gains Chart, Render and, when a table has an Id, Tables. With Constants = true, it also gains Seats and Tags. "
                    + "The type, its members and its type parameters need other names."
            ),
            Rule(
                DiagnosticId.NoRoomOnPage,
                Layout,
                Error,
                "The page has no room for the chart",
                "The margins, gutters and fixed tracks leave nothing for the tables, or the chart is larger than the page. The "
                    + "analyzer checks a chart that has a [Page]. Rendering checks every chart, and also counts the title."
            ),
            Rule(
                DiagnosticId.MoreNamesThanSpan,
                Layout,
                Warning,
                "A table has more names than cells",
                "Every name still gets a seat, but the seats are smaller than a cell. Suppress the warning if that is meant."
            ),
            Rule(
                DiagnosticId.VerticalOutOfRange,
                Layout,
                Warning,
                "A vertical row or column is not in the room",
                "VerticalRows and VerticalColumns count from 1. A number outside the room has no effect."
            ),
            Rule(
                DiagnosticId.SuffixAsSeat,
                Names,
                Warning,
                "A part of a name has a seat of its own",
                "In a [Row], a comma divides names. \\, is a comma inside a name, written \\\\, in a regular string. A code fix "
                    + "escapes it."
            ),
            Rule(
                DiagnosticId.NoTable,
                Layout,
                Warning,
                "The chart has no table",
                "The chart renders, with nothing to sit at. In a [Row], \"\" is no table and \"!\" is an empty desk."
            ),
            Rule(
                DiagnosticId.RepeatedName,
                Names,
                Info,
                "One name is in two seats",
                "One person may have been seated twice. Editors show this note; a build prints it only when its severity is " + "raised."
            ),
            Rule(
                DiagnosticId.LanguageVersion,
                Declaration,
                Error,
                "A chart needs C# 12",
                "The generated code uses C# 12, which is the default for a project that targets .NET 8. Remove a lower "
                    + "LangVersion from the project, or raise it."
            ),
            Rule(
                DiagnosticId.TooLarge,
                Layout,
                Error,
                "The chart is past a limit",
                "A room has at most 2,000 columns, 2,000 rows and 250,000 seats, and a name has at most 10,000 characters. Divide "
                    + "a larger room into several charts."
            ),
            Rule(
                DiagnosticId.NullValue,
                Values,
                Error,
                "A value is null",
                "A name, a table, a tag, a label, a plan, a map or a range cannot be null. A property that is set to null counts "
                    + "as left out."
            ),
            Rule(
                DiagnosticId.UnknownStyle,
                Values,
                Error,
                "The style is unknown",
                "Style names a [TextStyle] or a [BlockStyle] of the same chart. Case counts."
            ),
            Rule(
                DiagnosticId.UnusedStyle,
                Values,
                Warning,
                "No item uses the style",
                "A named style applies only where an item picks it with Style. To style all the tables or the title, pass a " + "ChartPart."
            ),
            Rule(
                DiagnosticId.BadSetting,
                Values,
                Error,
                "A setting cannot be read",
                "This covers font features, languages, regions, scripts, text edges, letters to skip, the fields of a header, "
                    + "footer or label format, blank values, and numbers that are no member of their enum."
            ),
            Rule(
                DiagnosticId.NotARectangle,
                Layout,
                Error,
                "A table of a floor plan is no rectangle",
                "Cells of one letter that share an edge are one table. Draw an L or a U with several letters."
            ),
            Rule(
                DiagnosticId.UnknownSign,
                Layout,
                Error,
                "A floor plan has an unknown sign",
                "A plan holds . or a space for floor, o for a single desk, x for a blocked seat, and other letters and digits for "
                    + "tables. A tab has no fixed width, so it is refused."
            ),
            Rule(
                DiagnosticId.UnusedLegend,
                Layout,
                Warning,
                "The plan does not use the legend",
                "The legend's sign is not in the plan, so the legend has no effect. Case counts."
            ),
            Rule(
                DiagnosticId.BadLegend,
                Values,
                Error,
                "A legend is impossible",
                "A legend explains a letter or a digit. o and x are always seats, a fixture takes no Round, Seats or Tags, and "
                    + "only a round table takes Seats."
            ),
            Rule(
                DiagnosticId.TooManyNames,
                Names,
                Error,
                "A table has more names than seats",
                "A [GroupTable] has a seat in each cell, and a [RoundTable] or a [Desk] as many as Seats says, in each of its "
                    + "copies. The error is at the first name with no seat. WithTable and WithNames throw it too."
            ),
            Rule(
                DiagnosticId.UnknownSeat,
                Names,
                Error,
                "No seat has the label",
                "By default a label is the row's letter, from the front, and the seat's number in that row. The front is the "
                    + "bottom edge. In a [SeatRange], the error is at the unknown label, and a code fix takes the suggestion if there "
                    + "is one."
            ),
            Rule(
                DiagnosticId.RepeatedLabel,
                Names,
                Error,
                "Two seats have one label",
                "Every seat has a label of its own, whatever its letter case. In a seat map or a List, the error is at the second "
                    + "use and also carries the location of the first. A Format must hold the fields that tell the seats apart."
            ),
            Rule(
                DiagnosticId.BlockedSeatNamed,
                Names,
                Error,
                "A blocked seat has a name",
                "A blocked seat is never filled. Move the name to another seat, or leave this one unblocked."
            ),
            Rule(
                DiagnosticId.UnseenConstant,
                Declaration,
                Error,
                "An argument is a generated constant",
                "A source generator sees no generated code, so it cannot read a constant from another generator or from the "
                    + "Tables of a chart in the same project. Write the value itself, or a constant of your own."
            ),
            Rule(
                DiagnosticId.LabelCount,
                Names,
                Error,
                "A list of labels has the wrong length",
                "List has one label for each seat, blocked ones too, in reading order. Put a label with a space in double quotes. "
                    + "The error is at the first label that has no seat, or at the last one if some are missing."
            ),
            Rule(
                DiagnosticId.BadRange,
                Names,
                Error,
                "A range of seats is impossible",
                "A [SeatRange] names at least one seat. A range such as B2-B6 covers the seats that stand between its two ends, "
                    + "so both must be in one row. Write a range for each row."
            ),
            Rule(
                DiagnosticId.BadSeatMap,
                Values,
                Error,
                "A seat map cannot be read",
                "In a seat map, a range or a list of labels, every double quote and square bracket must be closed, and a quote "
                    + "inside a quoted label is written twice. A control character usually means that the text came from a file in "
                    + "another format or encoding."
            ),
            Rule(
                DiagnosticId.InDoorSwing,
                Layout,
                Warning,
                "Furniture stands in a door's swing",
                "A door opens into the room, and is hinged at the end that is nearer to a corner. The warning also carries the "
                    + "location of the door, and the code fix moves the item to the nearest free place. Suppress the warning if the door "
                    + "slides or opens outwards."
            ),
            Rule(
                DiagnosticId.UnknownRoomFile,
                Declaration,
                Error,
                "The room file is not found",
                "The compiler sees only a project's additional files. Every file named like hall.room.json is one; list any other "
                    + "under AdditionalFiles. The path starts at the folder of the source file, or is the end of the path of just one "
                    + "such file. Case counts."
            ),
            Rule(
                DiagnosticId.BadRoomFile,
                Values,
                Error,
                "The room file cannot be read",
                "The file of a [RoomFile] is not Unicode text, is not JSON, has a key or a value that no room has, or comes from a "
                    + "newer release. The error is at its line and column in that file."
            ),
            Rule(
                DiagnosticId.CutOff,
                Layout,
                Warning,
                "Nobody can walk to a seat",
                "In a room with a door, each seat needs a way from a door that is Aisle wide, and chairs do not block it. A seat "
                    + "that is tagged wheelchair needs one that is WheelchairAisle wide, and other chairs do block that. Widen the gap "
                    + "that the message names, or set Aisle."
            ),
            Rule(
                DiagnosticId.SeatsDoNotFit,
                Layout,
                Error,
                "The seats do not fit the free floor",
                "[Furnish] keeps clear of the walls, the doors and all other items, and leaves aisles. Ask for as many seats as "
                    + "the message names, choose another pattern, or free more floor."
            ),
            Rule(
                DiagnosticId.StrayLabel,
                Names,
                Warning,
                "A seat map has headings, marks or captions",
                "The headings of rows and columns, a mark such as x or -, and a caption such as STAGE are no seats. The code fix "
                    + "removes the headings, makes floor of the marks and fixtures of the captions. A real label of that kind goes in "
                    + "double quotes. At run time this is an error."
            ),
            Rule(
                DiagnosticId.OddLabel,
                Names,
                Info,
                "A label is unlike the others of its row",
                "One label of a seat map goes on counting like its neighbours, but under the name of another row. The code fix "
                    + "gives it that of its own. A label in double quotes is taken as meant."
            ),
            Rule(
                DiagnosticId.SimilarTags,
                Names,
                Info,
                "Two tags are nearly the same",
                "Two tags of one room differ by one slip of the hand, so a rule on either misses the seats of the other. The code "
                    + "fix takes the other spelling."
            ),
            Rule(
                DiagnosticId.UnknownItem,
                Names,
                Error,
                "A relation names no item",
                "LeftOf, RightOf, InFrontOf, Behind, Faces and Around name the Id of another item, or the label of just one "
                    + "fixture. Case counts. In a furniture group, they name the items of that group."
            ),
            Rule(
                DiagnosticId.Circle,
                Layout,
                Error,
                "Items or types name each other in a circle",
                "An item is placed after those that it names, so one of them must stand by a wall, by numbers or in the middle. "
                    + "Nor can a layout start from itself, or a group place itself."
            ),
            Rule(
                DiagnosticId.BadOutline,
                Values,
                Error,
                "The walls form no room",
                "An Outline lists at least three corners as X,Y, all inside the room, and no wall meets another. Cutouts must "
                    + "leave one floor that hangs together."
            ),
            Rule(
                DiagnosticId.WrongType,
                Declaration,
                Error,
                "A layout or a place names the wrong type",
                "[RoomLayout] names a measured room or another layout, and [Place] a type with [FurnitureGroup] and at least one " + "item."
            ),
            Rule(
                DiagnosticId.WrongUnit,
                Values,
                Warning,
                "A number seems to be in another unit",
                "Angles are degrees, and lengths are metres unless the room has Unit = RoomUnit.Feet. The warning is for radians,"
                    + " for a room in centimetres, and for a room without Unit whose written sizes all look like feet."
            ),
            Rule(
                DiagnosticId.FacesAway,
                Layout,
                Info,
                "Seats face a wall, or away from the front",
                "The front is the wall at Y = 0, and Angle turns clockwise. Facing and Faces say where those seated look, and are"
                    + " never doubted."
            )
        );

    /// <summary>The rule of an id. A map of the room goes into its message.</summary>
    public static DiagnosticDescriptor Find(string id, string? map)
    {
        var rule = All.First(known => known.Id == id);
        if (map is null)
        {
            return rule;
        }

        var format = ClashMessage.FormatWith(map);
        return new(
            id,
            rule.Title,
            format,
            rule.Category,
            rule.DefaultSeverity,
            isEnabledByDefault: true,
            rule.Description,
            rule.HelpLinkUri
        );
    }

    private static DiagnosticDescriptor Rule(
        string id,
        string category,
        DiagnosticSeverity severity,
        LocalizableString title,
        string description
    ) => new(id, title, "{0}", category, severity, isEnabledByDefault: true, description, HelpLinks.Of(id));
}
