using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Sitdown.Core;

namespace Sitdown.Generators.Reading;

/// <summary>What a room file, a seat table or a seat map says, and where it says it.</summary>
internal sealed class RoomFileContent
{
    private const char ReplacementCharacter = '\uFFFD';

    private readonly string _path;
    private readonly SourceText _text;
    private RoomFileReader? _reader;
    private bool _isTable;

    /// <param name="path">The file. Its extension tells a room file from the others.</param>
    /// <param name="text">Its text, or null if the compiler could not read it.</param>
    public RoomFileContent(string path, SourceText? text)
    {
        _path = path;
        _text = text ?? SourceText.From("");
        if (text is null)
        {
            Error = Unreadable("the file cannot be read as text; check that it exists, and save it as UTF-8", LocationAt(0, 0));
            return;
        }

        try
        {
            Description = Read(text.ToString());
        }
        catch (JsonFileException exception)
        {
            var (id, message, position) = exception.Diagnostics[0];
            var compileTimeId = id is DiagnosticId.BadFile or DiagnosticId.NewerFile ? DiagnosticId.BadRoomFile : id;
            Error = SourceDiagnostic.Error(compileTimeId, message, LocationAt(position, 1));
        }
    }

    /// <summary>The room, as yet unchecked, or null if there is an <see cref="Error"/>.</summary>
    public ChartDescription? Description { get; }

    public SourceDiagnostic? Error { get; }

    public Location Locate(SourcePosition position)
    {
        // What is wrong with a line of a table was found as it was read.
        if (_isTable)
        {
            return LocationAt(0, 0);
        }

        var length = position.Word?.Text.Length ?? 1;
        return _reader is null ? LocationAt(position.Word?.Start ?? 0, length) : LocationAt(_reader.Locate(position), length);
    }

    private static SourceDiagnostic Unreadable(string message, Location location) =>
        SourceDiagnostic.Error(DiagnosticId.BadRoomFile, message, location);

    private ChartDescription Read(string text)
    {
        ThrowIfNotUnicode(text);
        if (_path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            _reader = new RoomFileReader(JsonParser.Parse(text));
            return _reader.Read();
        }

        _isTable = TableText.HasHeaders(text);
        Element[] asMap = [new Element(ElementKind.SeatMap).With(ChartKeys.Map, text)];
        return _isTable ? SeatTable.Read(text) : new ChartDescription(asMap);
    }

    /// <summary>Where a file is not UTF-8, the compiler guesses a code page or replaces the bytes, and says nothing.</summary>
    private void ThrowIfNotUnicode(string text)
    {
        var isGuessed = _text.Encoding?.WebName.StartsWith("utf", StringComparison.OrdinalIgnoreCase) == false;
        var soundLength = text.TakeWhile(letter => isGuessed ? letter <= sbyte.MaxValue : letter != ReplacementCharacter).Count();
        if (soundLength < text.Length)
        {
            const string Message = "the file is not UTF-8, so its names could be misread; save it again as UTF-8";
            var position = _text.Lines.GetLinePosition(soundLength);
            throw new JsonFileException(DiagnosticId.BadFile, Message, new FilePosition(position.Line + 1, position.Character + 1));
        }
    }

    private Location LocationAt(FilePosition position, int length)
    {
        var line = _text.Lines[Math.Min(position.Line, _text.Lines.Count) - 1];
        return LocationAt(line.Start + position.Column - 1, length);
    }

    private Location LocationAt(int start, int length)
    {
        var span = TextSpan.FromBounds(Math.Min(start, _text.Length), Math.Min(start + length, _text.Length));
        return Location.Create(_path, span, _text.Lines.GetLinePositionSpan(span));
    }
}
