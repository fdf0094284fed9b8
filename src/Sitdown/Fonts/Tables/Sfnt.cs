using Sitdown.Core;

namespace Sitdown.Fonts;

/// <summary>The table directory of one face. Reading a damaged table throws <see cref="InvalidDataException"/>.</summary>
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

        var isCollection = Header(source, 0).Tag(0) == "ttcf";
        long start = isCollection ? Header(source, 12 + (4 * index)).UInt32(0) : 0;
        var tables = Header(source, start + 4).UInt16(0);
        if (tables > MostTables)
        {
            throw BadCount(tables, "tables", MostTables);
        }

        _source = source;
        _records = source.Read(start + 12, tables * RecordSize).ToArray();
        for (var record = 0; record < _records.Length; record += RecordSize)
        {
            if (OffsetOf(record) + LengthOf(record) > source.Length)
            {
                throw FontSource.Truncated();
            }
        }
    }

    private Table Records => new("directory", _records);

    public static int CountFaces(FontSource source)
    {
        var signature = source.Length < 12 ? "" : Header(source, 0).Tag(0);
        return signature switch
        {
            "\0\u0001\0\0" or "OTTO" or "true" => 1,
            "ttcf" => CountFacesOfCollection(source),
            "wOFF" or "wOF2" => throw new InvalidDataException("it is a compressed web font; use the .ttf or .otf file of that font"),
            _ => throw new InvalidDataException("it is not a TrueType or OpenType font"),
        };
    }

    public bool Has(string tag) => Find(tag) >= 0;

    /// <summary>A table, which is empty if the face has none with this tag.</summary>
    public Table Optional(string tag) => Start(tag, long.MaxValue);

    /// <summary>The first bytes of a table that may be long.</summary>
    public Table Start(string tag, long length)
    {
        var record = Find(tag);
        return new Table(tag, record < 0 ? default : _source.Read(OffsetOf(record), Math.Min(length, LengthOf(record))));
    }

    public Table Required(string tag) => Has(tag) ? Optional(tag) : throw new InvalidDataException($"it has no '{tag}' table");

    private static int CountFacesOfCollection(FontSource source)
    {
        var count = Header(source, 8).UInt32(0);
        return count is > 0 and <= MostFaces ? (int)count : throw BadCount(count, "faces", MostFaces);
    }

    private static Table Header(FontSource source, long at) => new("directory", source.Read(at, 4));

    private long OffsetOf(int record) => Records.UInt32(record + 8);

    private long LengthOf(int record) => Records.UInt32(record + 12);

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
