using Sitdown;
using Web;

var app = WebApplication.Create(args);

// Try /?name=Ada&name=Bo and /room.pdf?name=Ada&name=Bo.
app.MapGet("/", (HttpContext context, string[] name) => Serve(context, name, ChartFormat.Html, "text/html; charset=utf-8"));
app.MapGet("/room.pdf", (HttpContext context, string[] name) => Serve(context, name, ChartFormat.Pdf, "application/pdf"));
app.Run();

static async Task Serve(HttpContext context, string[] names, ChartFormat format, string contentType)
{
    var response = context.Response;
    try
    {
        response.ContentType = contentType;
        await Lab2.Chart.WithNames(names).RenderAsync(response.Body, new ChartRenderOptions { Format = format }, context.RequestAborted);
    }
    catch (SeatingChartException exception) when (!response.HasStarted)
    {
        await Results.Text(exception.Message, statusCode: StatusCodes.Status400BadRequest).ExecuteAsync(context);
    }
}
