using System.Text;

namespace Sitdown.Fonts;

/// <summary>Reads the 'name' table.</summary>
internal static class NameTable
{
    private const int FamilyId = 1;
    private const int TypographicFamilyId = 16;
    private const int MostFamilyNames = 64;

    private const int MacRoman = 10000;

    public static FontNames Read(Table table) =>
        new()
        {
            Copyright = Find(table, 0),
            Family = Find(table, FamilyId),
            Subfamily = Find(table, 2),
            UniqueId = Find(table, 3),
            FullName = Find(table, 4),
            Version = Find(table, 5),
            PostScriptName = Find(table, 6),
            Designer = Find(table, 9),
            TypographicFamily = Find(table, TypographicFamilyId),
            TypographicSubfamily = Find(table, 17),
        };

    /// <summary>The family's names in every language.</summary>
    public static string[] FamilyNames(Table table)
    {
        var names = new List<string>();
        for (var i = 0; i < Count(table) && names.Count < MostFamilyNames; i++)
        {
            var record = table.From(6 + (12 * i));
            if (record.UInt16(6) is FamilyId or TypographicFamilyId && Rank(record) > 0)
            {
                names.Add(Decode(table, record));
            }
        }

        return [.. names.Distinct()];
    }

    private static int Count(Table table) => table.IsEmpty ? 0 : table.UInt16(2);

    private static string? Find(Table table, int id)
    {
        var best = 0;
        var bestRank = 0;
        for (var i = 0; i < Count(table); i++)
        {
            var at = 6 + (12 * i);
            var rank = table.UInt16(at + 6) == id ? Rank(table.From(at)) : 0;
            if (rank > bestRank)
            {
                best = at;
                bestRank = rank;
            }
        }

        return bestRank == 0 ? null : Decode(table, table.From(best));
    }

    private static int Rank(Table record) =>
        (Platform: record.UInt16(0), Encoding: record.UInt16(2), Language: record.UInt16(4)) switch
        {
            (3, 0 or 1 or 10, 0x409) => 4,
            (0, _, _) => 3,
            (1, 0, 0) => 2,
            (3, 0 or 1 or 10, _) => 1,
            _ => 0,
        };

    private static string Decode(Table table, Table record)
    {
        var bytes = table.Bytes(table.UInt16(4) + record.UInt16(10), record.UInt16(8));
        var isMacRoman = record.UInt16(0) == 1;
        return (isMacRoman ? CodePagesEncodingProvider.Instance.GetEncoding(MacRoman)! : Encoding.BigEndianUnicode).GetString(bytes);
    }
}
