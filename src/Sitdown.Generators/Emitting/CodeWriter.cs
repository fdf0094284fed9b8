using System.Text;

namespace Sitdown.Generators.Emitting;

/// <summary>Writes indented lines that end in a line feed on every system.</summary>
internal sealed class CodeWriter
{
    private const int IndentWidth = 4;

    public static readonly string Version = typeof(CodeWriter).Assembly.GetName().Version.ToString(3);

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _isAtStart = true;

    public void Line(string line)
    {
        if (line.Length > 0)
        {
            _text.Append(' ', _depth * IndentWidth).Append(line);
        }

        _text.Append('\n');
        _isAtStart = false;
    }

    public void Indented(string line) => Line(line.Length == 0 ? "" : new string(' ', IndentWidth) + line);

    /// <summary>A blank line, unless a block has just been opened.</summary>
    public void BlankLine()
    {
        if (!_isAtStart)
        {
            _text.Append('\n');
        }
    }

    public void GeneratedCodeAttribute() => Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"Sitdown.Generators\", \"{Version}\")]");

    public void Open(string header)
    {
        Line(header);
        Open();
    }

    public void Open()
    {
        Line("{");
        _depth++;
        _isAtStart = true;
    }

    public void Close()
    {
        _depth--;
        Line("}");
    }

    public void CloseAll()
    {
        while (_depth > 0)
        {
            Close();
        }
    }

    public override string ToString() => _text.ToString();
}
