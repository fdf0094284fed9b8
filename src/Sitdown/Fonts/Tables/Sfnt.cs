using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>The table directory of one face. Everything that reads a table throws <see cref="InvalidDataException"/> when it is damaged.</summary>
internal sealed class Sfnt
{
    private const int MostFaces = 1024;
    private const int MostTables = 512;
    private const int RecordSize = 16;

    private readonly FontSource _source;
    private readonly byte[] _records;

    public Sfnt(FontSource source, int index)
    {
        var count = CountFaces(source);
        if (index >= count)
        {
            throw new InvalidDataException(
                $"it holds {MessageText.Count(count, "face")}, so there is none at index {MessageText.Number(index)}"
            );
        }

        long start = Header(source, 0).Tag(0) == "ttcf" ? Header(source, 12 + (4 * index)).UInt32(0) : 0;
        _source = source;
        var tables = Header(source, start + 4).UInt16(0);
        _records =
            tables <= MostTables ? source.Read(start + 12, tables * RecordSize).ToArray() : throw BadCount(tables, "tables", MostTables);
        for (var at = 0; at < _records.Length; at += RecordSize)
        {
            if (Records.UInt32(at + 8) + (long)Records.UInt32(at + 12) > source.Length)
            {
                throw new InvalidDataException("the file is cut short");
            }
        }
    }

    private Table Records => new("directory", _records);

    public static int CountFaces(FontSource source) =>
        (source.Length < 12 ? "" : Header(source, 0).Tag(0)) switch
        {
            "\0\u0001\0\0" or "OTTO" or "true" => 1,
            "ttcf" => Header(source, 8).UInt32(0) is var count && count is > 0 and <= MostFaces
                ? (int)count
                : throw BadCount(count, "faces", MostFaces),
            "wOFF" or "wOF2" => throw new InvalidDataException("it is a compressed web font; use the .ttf or .otf file of that font"),
            _ => throw new InvalidDataException("it is not a TrueType or OpenType font"),
        };

    public bool Has(string tag) => Find(tag) >= 0;

    /// <summary>A table, which is empty if the face has none with this tag.</summary>
    public Table Optional(string tag) =>
        new(tag, Find(tag) is >= 0 and var at ? _source.Read(Records.UInt32(at + 8), Records.UInt32(at + 12)) : default);

    /// <summary>The first bytes of a table that may be long.</summary>
    public Table Start(string tag, int length) =>
        new(tag, Find(tag) is >= 0 and var at ? _source.Read(Records.UInt32(at + 8), Math.Min(length, Records.UInt32(at + 12))) : default);

    public Table Required(string tag) => Has(tag) ? Optional(tag) : throw new InvalidDataException($"it has no '{tag}' table");

    private static Table Header(FontSource source, long at) => new("directory", source.Read(at, 4));

    private int Find(string tag)
    {
        var wanted = HarfBuzz.Tag(tag);
        for (var at = 0; at < _records.Length; at += RecordSize)
        {
            if (Records.UInt32(at) == wanted)
            {
                return at;
            }
        }

        return -1;
    }

    private static InvalidDataException BadCount(long count, string noun, int most) =>
        new(FormattableString.Invariant($"it claims {count} {noun}, where a font has from 1 to {most}, so it is damaged"));
}
