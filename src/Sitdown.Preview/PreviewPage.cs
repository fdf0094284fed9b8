using System.Net;
using System.Text;

namespace Sitdown.Preview;

/// <summary>The web page of a document, with what is wrong with it and a script that loads it again after an edit.</summary>
internal sealed class PreviewPage(Func<ChartDocument> document, FontLibrary? fonts)
{
    public const string ChangePath = "/changed-since/";

    private const int MostMessages = 8;

    private const string EmptyPage = """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><title>Preview</title></head><body>
        </body></html>
        """;

    // The user's function need not be safe on several threads.
    private readonly object _drawing = new();
    private string _lastGood = EmptyPage;

    /// <summary>After an error, the last picture stays under the message.</summary>
    public byte[] Draw(string revision)
    {
        lock (_drawing)
        {
            var banner = TryDraw(out var messages) ? Banner(messages, "#fff4cc") : Banner(messages, "#ffdcd9");
            var bodyStart = _lastGood.IndexOf("<body>", StringComparison.Ordinal) + "<body>".Length;
            return Encoding.UTF8.GetBytes(_lastGood.Insert(bodyStart, banner + Script(revision)));
        }
    }

    private static string Banner(List<string> messages, string color)
    {
        if (messages.Count == 0)
        {
            return "";
        }

        var lines = string.Join('\n', messages.Take(MostMessages).Concat(messages.Count > MostMessages ? ["…"] : []));
        var style = $"margin: 0; padding: 1rem; white-space: pre-wrap; color: #1b2030; background: {color}";
        return $"""<pre role="alert" style="{style}">{WebUtility.HtmlEncode(lines)}</pre>""";
    }

    // The request is answered once there is an edit. It fails while the program restarts.
    private static string Script(string revision) =>
        $$"""
            <script>
            (function wait() {
              fetch("{{ChangePath}}{{revision}}").then(
                answer => answer.status === 200 ? location.reload() : wait(),
                () => setTimeout(wait, 300));
            })();
            </script>
            """;

    private static string Describe(ChartDiagnostic found) => $"{found.Id}: {found.Message}";

    private bool TryDraw(out List<string> messages)
    {
        try
        {
            var current = document();
            var options = new ChartRenderOptions
            {
                Format = ChartFormat.Html,
                Fonts = fonts,
                OnWarning = _ => { },
            };
            _lastGood = Encoding.UTF8.GetString(current.Render(options));
            messages = [.. current.Inspect(options).Select(Describe)];
            return true;
        }
        catch (SeatingChartException error)
        {
            messages = [.. error.Diagnostics.Select(Describe)];
            return false;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            messages = [$"{error.GetType().Name}: {error.Message}"];
            return false;
        }
    }
}
