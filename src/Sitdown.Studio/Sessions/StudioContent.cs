using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Sitdown.Preview.Serving;
using Sitdown.Preview.Views;
using Sitdown.Studio.Editing;
using Sitdown.Studio.Files;

namespace Sitdown.Studio.Sessions;

/// <summary>The requests that the studio answers. None names a path: a document is only ever one that the studio has listed.</summary>
internal sealed class StudioContent(StudioSession session) : IPageContent
{
    private const string JsonType = "application/json";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };

    public Task NextChange => session.NextChange;

    public EncodedView ViewOf(string id, bool isOpened) => session.ViewOf(id);

    public async Task<bool> TryAnswerAsync(string name, HttpContext context)
    {
        var answer = (context.Request.Method, name) switch
        {
            ("POST", "edit") => AnswerAsync(context, session.Edit),
            ("POST", "check") => AnswerAsync(context, session.Check),
            ("POST", "barred") => AnswerAsync(context, request => Barred(request, context.RequestAborted)),
            ("GET", "pdf") => DownloadAsync(context, ".pdf", "application/pdf", plan => PdfOf(plan, context.Request.Query["pages"])),
            ("GET", "plan") => DownloadAsync(context, ".json", JsonType, OpenPlan.BytesOf),
            _ => null,
        };
        await (answer ?? Task.CompletedTask);
        return answer is not null;
    }

    private static async Task AnswerAsync<TResult>(HttpContext context, Func<EditRequest, TResult> answer)
    {
        try
        {
            var request = await JsonSerializer.DeserializeAsync<EditRequest>(context.Request.Body, Json);
            if (request is not { Id: not null, Revision: not null } || !double.IsFinite(request.Dx + request.Dy + (request.Value ?? 0)))
            {
                throw new JsonException("A request names its document and its revision, and its numbers are finite.");
            }

            await PageApplication.SendAsync(context, JsonType, JsonSerializer.SerializeToUtf8Bytes(answer(request), Json));
        }
        catch (Exception error) when (error is JsonException or RefusalException)
        {
            await PageApplication.RefuseAsync(context, StatusCodes.Status400BadRequest, error.Message);
        }
    }

    private static byte[] PdfOf(SeatingPlan plan, string? pages) =>
        plan.ToDocument(Enum.TryParse<PlanPages>(pages, out var chosen) ? chosen : PlanPages.All).Render();

    /// <summary>Those of the request's seats that its person cannot have without breaking a rule.</summary>
    private List<SeatAddress> Barred(EditRequest request, CancellationToken cancellation)
    {
        var moves = new PlanMoves(session.FindPlan(request.Id) ?? throw new RefusalException("There is no such plan."), request.Item);
        return [.. (request.Seats ?? []).TakeWhile(_ => !cancellation.IsCancellationRequested).Where(moves.IsBarred)];
    }

    private Task DownloadAsync(HttpContext context, string extension, string mediaType, Func<SeatingPlan, byte[]> write)
    {
        var id = context.Request.Query["id"].ToString();
        if (session.FindPlan(id) is not { } plan)
        {
            return PageApplication.RefuseAsync(context, StatusCodes.Status404NotFound, "There is no such plan.");
        }

        try
        {
            var bytes = write(plan);
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(Path.GetFileNameWithoutExtension(id) + extension);
            context.Response.Headers.ContentDisposition = disposition.ToString();
            return PageApplication.SendAsync(context, mediaType, bytes);
        }
        catch (Exception error) when (error is SeatingChartException or SeatingPlanException or ArgumentException)
        {
            return PageApplication.RefuseAsync(context, StatusCodes.Status422UnprocessableEntity, error.Message);
        }
    }
}
