using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Sitdown.Preview.Serving;

/// <summary>Answers the requests for the page, its files and its view. Every path starts with the secret, if there is one.</summary>
internal sealed class PageApplication(IPageContent content, string? secret, CancellationToken stopping) : IHttpApplication<HttpContext>
{
    private const string PlainText = "text/plain; charset=utf-8";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(25);

    private readonly RequestGuard _guard = new(secret);
    private volatile bool _hasVisitor;

    public bool HasVisitor => _hasVisitor;

    public static Task SendAsync(HttpContext context, string mediaType, byte[] body)
    {
        context.Response.ContentType = mediaType;
        context.Response.ContentLength = body.Length;
        return context.Response.Body.WriteAsync(body).AsTask();
    }

    public static Task RefuseAsync(HttpContext context, int status, string reason)
    {
        context.Response.StatusCode = status;
        return SendAsync(context, PlainText, Encoding.UTF8.GetBytes(reason));
    }

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception)
    {
        if (exception is not (null or OperationCanceledException or BadHttpRequestException))
        {
            Console.Error.WriteLine($"This is a fault in Sitdown, so please report it: {exception}");
        }
    }

    public Task ProcessRequestAsync(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = RequestGuard.Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";

        var segments = (context.Request.Path.Value ?? "").Split('/', secret is null ? 2 : 3);
        if (_guard.Refusal(context.Request, segments.ElementAtOrDefault(1) ?? "") is { } refusal)
        {
            return RefuseAsync(context, StatusCodes.Status403Forbidden, refusal);
        }

        _hasVisitor = true;
        if (secret is null || segments.Length == 3)
        {
            return AnswerAsync(segments[^1], context);
        }

        context.Response.Redirect($"{secret}/{context.Request.QueryString}");
        return Task.CompletedTask;
    }

    private static string MediaTypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            _ => "text/html; charset=utf-8",
        };

    private async Task AnswerAsync(string name, HttpContext context)
    {
        var isGet = HttpMethods.IsGet(context.Request.Method);
        using var file = typeof(PageApplication).Assembly.GetManifestResourceStream(name.Length == 0 ? "page.html" : name);
        if (isGet && file is not null)
        {
            context.Response.ContentType = MediaTypeOf(name);
            await file.CopyToAsync(context.Response.Body).ConfigureAwait(false);
        }
        else if (isGet && name == "view")
        {
            await SendViewAsync(context).ConfigureAwait(false);
        }
        else if (!await content.TryAnswerAsync(name, context).ConfigureAwait(false))
        {
            await RefuseAsync(context, StatusCodes.Status404NotFound, "There is no such page.").ConfigureAwait(false);
        }
    }

    /// <summary>If the page says which revision it shows, the answer waits for another, and is empty if none comes.</summary>
    private async Task SendViewAsync(HttpContext context)
    {
        var query = context.Request.Query;
        var shown = query["shown"].ToString();
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(stopping, context.RequestAborted);
        waiting.CancelAfter(query.ContainsKey("wait") ? LongestWait : TimeSpan.Zero);
        do
        {
            var change = content.NextChange;
            var view = content.ViewOf(query["id"].ToString(), isOpened: shown.Length == 0);
            if (view.Revision != shown)
            {
                context.Response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
                context.Response.Headers["Revision"] = view.Revision;
                await SendAsync(context, "application/json", view.Json).ConfigureAwait(false);
                return;
            }

            await change.WaitAsync(waiting.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        } while (!waiting.IsCancellationRequested);

        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }
}
