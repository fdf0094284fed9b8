using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sitdown.Package.Tests;

/// <summary>The language server csharp-ls, with one file of a project open, as an editor drives it.</summary>
internal sealed class LanguageServer : IDisposable
{
    private const string LengthField = "Content-Length:";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process _process;
    private readonly string _file;
    private string _text;
    private int _version;
    private int _lastId;

    public LanguageServer(string folder, string fileName)
    {
        _process = (PackageFeed.Dotnet(folder) with { Path = Needs.Tool("csharp-ls").Path }).Start();
        _process.BeginErrorReadLine();
        _file = new Uri(Path.Combine(folder, fileName)).AbsoluteUri;
        _text = File.ReadAllText(Path.Combine(folder, fileName));
        var capabilities = JsonNode.Parse(
            """{ "workspace": { "configuration": true }, "textDocument": { "diagnostic": {}, "hover": { "contentFormat": ["markdown"] } } }"""
        );
        Request(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = new Uri(folder).AbsoluteUri,
                capabilities,
            }
        );
        Send(
            new
            {
                jsonrpc = "2.0",
                method = "initialized",
                @params = new { },
            }
        );
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = _file,
                    languageId = "csharp",
                    version = _version,
                    text = _text,
                },
            }
        );
    }

    public void Replace(string old, string replacement)
    {
        _text = _text.Replace(old, replacement, StringComparison.Ordinal);
        _version++;
        Notify(
            "textDocument/didChange",
            new { textDocument = new { uri = _file, version = _version }, contentChanges = new[] { new { text = _text } } }
        );
    }

    /// <summary>Each error and warning, as its id and the text that it underlines.</summary>
    public string Squiggles()
    {
        var items = Request("textDocument/diagnostic", new { textDocument = new { uri = _file } })?["items"]?.AsArray() ?? [];
        return string.Join(
            ", ",
            items.Where(item => (int)item!["severity"]! <= 2).Select(item => $"{item!["code"]} {TextOf(item["range"]!)}")
        );
    }

    public string? Hover(string after) => (string?)Request("textDocument/hover", PlaceAfter(after))?["contents"]?["value"];

    public string Completions(string after)
    {
        var answer = Request("textDocument/completion", PlaceAfter(after));
        var items = (answer as JsonArray) ?? answer?["items"]?.AsArray() ?? [];
        return string.Join(' ', items.Select(item => (string?)item!["label"]));
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private object PlaceAfter(string text)
    {
        var lines = _text[..(_text.IndexOf(text, StringComparison.Ordinal) + text.Length)].Split('\n');
        return new { textDocument = new { uri = _file }, position = new { line = lines.Length - 1, character = lines[^1].Length } };
    }

    private string TextOf(JsonNode range) => _text[OffsetOf(range["start"]!)..Math.Min(_text.Length, OffsetOf(range["end"]!))];

    private int OffsetOf(JsonNode place) =>
        _text.Split('\n').Take((int)place["line"]!).Sum(line => line.Length + 1) + (int)place["character"]!;

    private void Notify(string method, object parameters) =>
        Send(
            new
            {
                jsonrpc = "2.0",
                method,
                @params = parameters,
            }
        );

    private JsonNode? Request(string method, object parameters)
    {
        using var timeout = new CancellationTokenSource(Patience);
        using var stop = timeout.Token.Register(() => _process.Kill(entireProcessTree: true));
        var id = ++_lastId;
        Send(
            new
            {
                jsonrpc = "2.0",
                id,
                method,
                @params = parameters,
            }
        );
        while (true)
        {
            var message = Receive();
            if (message["method"] is null && (int?)message["id"] == id)
            {
                return message["result"];
            }

            if (message["method"] is { } asked && message["id"] is { } question)
            {
                var settings = new[] { new { analyzersEnabled = true, useMetadataUris = true } };
                Send(
                    new
                    {
                        jsonrpc = "2.0",
                        id = question,
                        result = (string?)asked == "workspace/configuration" ? settings : null,
                    }
                );
            }
        }
    }

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        var input = _process.StandardInput.BaseStream;
        input.Write([.. Encoding.ASCII.GetBytes(FormattableString.Invariant($"{LengthField} {body.Length}\r\n\r\n")), .. body]);
        input.Flush();
    }

    private JsonNode Receive()
    {
        var output = _process.StandardOutput.BaseStream;
        var head = "";
        while (!head.EndsWith("\r\n\r\n", StringComparison.Ordinal))
        {
            head += output.ReadByte() is >= 0 and var letter ? (char)letter : throw new EndOfStreamException("The server has ended.");
        }

        var length = head.Split("\r\n").Single(line => line.StartsWith(LengthField, StringComparison.Ordinal))[LengthField.Length..];
        var body = new byte[int.Parse(length, CultureInfo.InvariantCulture)];
        output.ReadExactly(body);
        return JsonNode.Parse(body)!;
    }
}
