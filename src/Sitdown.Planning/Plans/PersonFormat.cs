using Sitdown.Core;
using Sitdown.Diagnostics;
using Sitdown.Json;
using Sitdown.Rosters;
using Sitdown.Styles;
using Sitdown.Unicode;

namespace Sitdown.Plans;

/// <summary>Reads and writes what a plan file says of a person, but for their seat.</summary>
internal static class PersonFormat
{
    private const string ShownName = "shownAs";

    private static readonly PropertyKey[] DetailKeys = [SeatKeys.Note, SeatKeys.Badges, SeatKeys.Photo];
    private static readonly string[] FirstKeys = ["id", "name", "givenName", "familyName", "room", "seat", "columns"];
    private static readonly string[] Version3Keys =
    [
        .. FirstKeys,
        VersionFormat.Given,
        VersionFormat.Papers,
        ShownName,
        .. DetailKeys.Select(NameOf),
    ];

    public static string[] KeysOf(int version) => version < 3 ? FirstKeys : Version3Keys;

    public static JsonMap WriteName(RosterEntry person)
    {
        var map = new JsonMap { ["id"] = person.Id, ["name"] = person.Name };
        var arePartsImplied = PersonName.AsWritten(person.Name) == new PersonName(person.Name, person.GivenName, person.FamilyName);
        if (!arePartsImplied)
        {
            map["givenName"] = person.GivenName;
            map["familyName"] = person.FamilyName;
        }

        return map;
    }

    public static void WriteCells(JsonMap map, RosterEntry person, string[] columns)
    {
        var cells = new JsonMap();
        foreach (var column in columns)
        {
            var values = person.ValuesOf(column);
            cells[column] = values.Count > 1 ? new JsonList(values.Select(value => new JsonText(value))) : person.Cell(column);
        }

        map["columns"] = columns.Length > 0 ? cells : null;
    }

    public static void WriteOccupant(JsonMap map, Occupant occupant)
    {
        if (!occupant.ShownName.IsBlank)
        {
            map[ShownName] = RoomWriter.WriteValue(SeatKeys.Name.Of(occupant.ShownName));
        }

        foreach (var detail in DetailKeys.Select(key => occupant.Details?.Find(key)).OfType<Property>())
        {
            map[NameOf(detail.Key)] = RoomWriter.WriteValue(detail);
        }
    }

    /// <exception cref="RosterException">The id or the name is blank or too long.</exception>
    public static RosterEntry ReadEntry(JsonMap person, int version)
    {
        var id = person.Require("id", "a person").AsText("id");
        var wholeName = person.Require("name", "a person").AsText("name");
        var entry = new RosterEntry(id, wholeName);
        var cells = person["columns"]?.AsMap("columns").Members ?? [];
        var name = ReadName(person, entry.Name);
        string[] columns = [.. cells.Select(cell => Folding.Tidy(cell.Key))];
        bool IsList(JsonTree cell) => version >= 3 && cell is JsonList;
        string[] values = [.. cells.Select(cell => IsList(cell.Value) ? "" : Folding.Tidy(cell.Value.AsText(cell.Key)))];
        entry = new RosterEntry(entry.Id, name, columns, values);
        foreach (var (column, list) in cells.Where(cell => IsList(cell.Value) && Folding.Tidy(cell.Key).Length > 0))
        {
            entry = entry.WithValues(column, list.AsList(column).Select(value => value.AsText(column)));
        }

        return entry;
    }

    /// <exception cref="SeatingChartException">A text is too long, or the photo is damaged.</exception>
    public static Occupant ReadOccupant(JsonMap person, RosterEntry entry)
    {
        var name = person[ShownName] is { } node ? ((Property<RichText>)JsonValues.Read(SeatKeys.Name, ShownName, node)).Value : default;
        Property[] properties = [.. DetailKeys.Where(key => person[NameOf(key)] is not null).Select(key => ReadDetail(person, key))];
        var details = properties.Length > 0 ? new Element(ElementKind.Seat, properties).Checked() : null;
        if (details?.Get(SeatKeys.Photo) is { } photo)
        {
            var image = ChartImage.FromBytes(photo.ToBytes(), "the photo of " + entry.Name);
            details = details.With<Picture>(SeatKeys.Photo, new LoadedPicture(image));
        }

        return new Occupant(name.Checked(), details);
    }

    private static string NameOf(PropertyKey key) => RoomFormat.CamelCase(key.Name);

    private static Property ReadDetail(JsonMap person, PropertyKey key) => JsonValues.Read(key, NameOf(key), person[NameOf(key)]!);

    private static PersonName ReadName(JsonMap person, string wholeName)
    {
        var given = person["givenName"]?.AsText("givenName");
        var family = person["familyName"]?.AsText("familyName");
        if (given is null && family is null)
        {
            return PersonName.AsWritten(wholeName);
        }

        var parts = PersonName.Of(Folding.Tidy(given ?? ""), Folding.Tidy(family ?? "")).Checked();
        return parts with { Whole = wholeName };
    }
}
