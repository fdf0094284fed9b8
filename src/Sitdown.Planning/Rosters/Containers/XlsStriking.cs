using System.Text;
using ExcelDataReader;
using OpenMcdf;

namespace Sitdown.Rosters;

/// <summary>Finds what is struck through in an xls workbook. ExcelDataReader tells the number of a cell's font, and no more.</summary>
internal sealed class XlsStriking
{
    // The kinds of record, from the format's specification [MS-XLS].
    private const int End = 0x0A;
    private const int Password = 0x2F;
    private const int Font = 0x31;
    private const int Continuation = 0x3C;
    private const int SharedStrings = 0xFC;

    private readonly List<bool> _isStruckFont = [];
    private readonly Dictionary<string, (int Start, int Font)[]> _runs = new(StringComparer.Ordinal);

    public XlsStriking(ArraySegment<byte> bytes)
    {
        using var file = RootStorage.Open(RosterFile.Open(bytes));
        using var reader = new BinaryReader(file.TryOpenStream("Workbook", out var stream) ? stream : file.OpenStream("Book"));
        using var strings = new MemoryStream();
        var breaks = new HashSet<long>();
        for (int kind = 0, last = 0; kind != End; last = kind == Continuation ? last : kind)
        {
            kind = reader.ReadUInt16();
            var data = reader.ReadBytes(reader.ReadUInt16());
            if (kind == Password)
            {
                throw Advice.Ask(
                    "the xls workbook is protected, so what is struck through cannot be seen; save it as xlsx",
                    null,
                    new Advice("to seat everyone, hidden or struck through", "SkipHiddenRows = false")
                );
            }

            if (kind == Font)
            {
                _isStruckFont.Add((data[2] & 8) != 0);
            }
            else if ((kind == SharedStrings || (kind == Continuation && last == SharedStrings)) && HasAny)
            {
                breaks.Add(strings.Length);
                strings.Write(data);
            }
        }

        ReadRuns(strings, breaks);
    }

    public bool HasAny => _isStruckFont.Contains(true);

    /// <summary>A cell's text, with marks round the parts that its font, or that of a run of letters, strikes through.</summary>
    public string Marked(string text, CellStyle style)
    {
        if (!_runs.TryGetValue(text, out var runs))
        {
            return Marked(text, style.FontIndex);
        }

        var font = style.FontIndex;
        var marked = new StringBuilder();
        var start = 0;
        foreach (var run in runs.Append((Start: text.Length, Font: 0)))
        {
            var part = text[start..Math.Clamp(run.Start, start, text.Length)];
            marked.Append(Marked(part, font));
            start += part.Length;

            // The numbers of fonts skip 4.
            font = run.Font > 4 ? run.Font - 1 : run.Font;
        }

        return marked.ToString();
    }

    private string Marked(string text, int font) => _isStruckFont.ElementAtOrDefault(font) ? CellMarks.Struck(text) : text;

    private void ReadRuns(MemoryStream strings, HashSet<long> breaks)
    {
        using var reader = new BinaryReader(strings);

        // Two counts stand before the first string.
        strings.Position = 8;
        while (strings.Position < strings.Length)
        {
            var letters = new char[reader.ReadUInt16()];
            var flags = reader.ReadByte();
            var runs = new (int Start, int Font)[(flags & 8) != 0 ? reader.ReadUInt16() : 0];
            var readingAid = (flags & 4) != 0 ? reader.ReadUInt32() : 0;
            for (var index = 0; index < letters.Length; index++)
            {
                // A string that runs on in another record says anew whether its letters have two bytes.
                flags = breaks.Contains(strings.Position) ? reader.ReadByte() : flags;
                letters[index] = (char)((flags & 1) != 0 ? reader.ReadUInt16() : reader.ReadByte());
            }

            for (var index = 0; index < runs.Length; index++)
            {
                runs[index] = (reader.ReadUInt16(), reader.ReadUInt16());
            }

            strings.Position += readingAid;
            if (runs.Length > 0)
            {
                _runs[new string(letters)] = runs;
            }
        }
    }
}
