using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xunit;

namespace Sitdown.Testing;

/// <summary>A headless Chromium for local pages. It takes DevTools commands through a pipe, so it opens no port.</summary>
public sealed class Browser : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ScratchFolder _folder = new();
    private Process? _process;
    private string? _session;
    private int _lastId;

    public void Open(byte[] html, int width = 1200, int height = 800, string fragment = "")
    {
        var file = _folder.Write(Path.GetRandomFileName() + ".html", html);
        Open(new Uri(new Uri(file).AbsoluteUri + fragment), width, height);
    }

    public void Open(Uri address, int width = 1200, int height = 800)
    {
        _process ??= Start();
        _session = null;
        var tab = (string)Send("Target.createTarget", new { url = "about:blank" })["targetId"]!;
        _session = (string)Send("Target.attachToTarget", new { targetId = tab, flatten = true })["sessionId"]!;
        Send(
            "Emulation.setDeviceMetricsOverride",
            new
            {
                width,
                height,
                deviceScaleFactor = 1,
                mobile = width < 600,
            }
        );
        Send("Page.enable", new { });
        Post("Page.navigate", new { url = address.AbsoluteUri });
        Receive(message => (string?)message["method"] == "Page.loadEventFired" && (string?)message["sessionId"] == _session);
    }

    public string Evaluate(string expression)
    {
        var answer = Send("Runtime.evaluate", new { expression = $"Promise.resolve({expression}).then(String)", awaitPromise = true });
        Assert.Null(answer["exceptionDetails"]?.ToJsonString());
        return (string)answer["result"]!["value"]!;
    }

    /// <summary>Null if the expression fails, as it may while a page is being loaded again.</summary>
    public string? TryEvaluate(string expression)
    {
        var id = Post("Runtime.evaluate", new { expression = $"String({expression})" });
        var answer = Receive(message => (int?)message["id"] == id)["result"];
        return answer?["exceptionDetails"] is null ? (string?)answer?["result"]?["value"] : null;
    }

    /// <summary>The rules of accessibility that axe finds broken, each with the first element at fault.</summary>
    public string AxeViolations()
    {
        var axe = File.ReadAllText(Needs.DataFile(Repo.PathOf("artifacts/axe/node_modules/axe-core/axe.min.js")));
        Send("Runtime.evaluate", new { expression = axe });
        return Evaluate("axe.run().then(result => result.violations.map(rule => `${rule.id}: ${rule.nodes[0].html.slice(0, 200)}`))");
    }

    public void Type(string text) => Send("Input.insertText", new { text });

    public void Press(string key)
    {
        var (code, text) = key switch
        {
            "Tab" => (9, ""),
            "Enter" => (13, "\r"),
            "Escape" => (27, ""),
            _ => (0, key),
        };
        Send(
            "Input.dispatchKeyEvent",
            new
            {
                type = "keyDown",
                key,
                text,
                windowsVirtualKeyCode = code,
            }
        );
        Send(
            "Input.dispatchKeyEvent",
            new
            {
                type = "keyUp",
                key,
                windowsVirtualKeyCode = code,
            }
        );
    }

    public JsonNode Send(string method, object parameters)
    {
        var id = Post(method, parameters);
        var answer = Receive(message => (int?)message["id"] == id);
        Assert.Null(answer["error"]?.ToJsonString());
        return answer["result"]!;
    }

    public void Dispose()
    {
        if (_process is not null)
        {
            _session = null;
            Post("Browser.close", new { });
            if (!_process.WaitForExit(Patience))
            {
                _process.Kill(entireProcessTree: true);
            }

            // This also waits for its child processes, which write to the profile until they end.
            _process.WaitForExit();
            _process.Dispose();
        }

        _folder.Dispose();
    }

    private Process Start()
    {
        // Chromium reads commands from descriptor 3 and answers on 4.
        string[] arguments =
        [
            "-c",
            "exec \"$@\" 3<&0 4>&1 1>&2",
            "sh",
            Needs.Tool("chromium").Path,
            "--remote-debugging-pipe",
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            $"--user-data-dir={_folder.PathOf("profile")}",
            .. Environment.IsPrivilegedProcess ? (string[])["--no-sandbox"] : [],
            "about:blank",
        ];
        var process = Process.Start(
            new ProcessStartInfo(Needs.Tool("sh").Path, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        )!;
        process.BeginErrorReadLine();
        return process;
    }

    private int Post(string method, object parameters)
    {
        var command = new JsonObject
        {
            ["id"] = ++_lastId,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(parameters),
        };
        if (_session is not null)
        {
            command["sessionId"] = _session;
        }

        _process!.StandardInput.Write(command.ToJsonString() + '\0');
        return _lastId;
    }

    private JsonNode Receive(Func<JsonNode, bool> isAwaited)
    {
        using var timeout = new CancellationTokenSource(Patience);
        using var stop = timeout.Token.Register(() => _process!.Kill(entireProcessTree: true));
        var text = new StringBuilder();
        for (int letter; (letter = _process!.StandardOutput.Read()) >= 0; )
        {
            if (letter != 0)
            {
                text.Append((char)letter);
            }
            else if (JsonNode.Parse(text.ToString()) is { } message && isAwaited(message))
            {
                return message;
            }
            else
            {
                text.Clear();
            }
        }

        throw new InvalidOperationException("Chromium ended without an answer.");
    }
}
