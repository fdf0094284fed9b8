using System.CommandLine;
using Sitdown.Preview.Serving;
using Sitdown.Studio.Files;
using Sitdown.Studio.Sessions;

const int WarmUpRounds = 2;

var path = new Argument<string>("folder or file")
{
    Description = "Where the C# files, room files and plan files are",
    DefaultValueFactory = _ => ".",
};
var port = new Option<int>("--port") { Description = "The port on the loopback address; any free one if you omit it", HelpName = "N" };
var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address" };
var command = new Command("sitdown", "Shows the rooms and plans of a Sitdown project in the browser, where you can edit them.")
{
    path,
    port,
    noBrowser,
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};
command.SetAction((given, cancellation) => RunAsync(given.GetValue(path)!, given.GetValue(port), !given.GetValue(noBrowser), cancellation));
return await command.Parse(args).InvokeAsync();

static async Task<int> RunAsync(string path, int port, bool opensBrowser, CancellationToken cancellation)
{
    if (!Path.Exists(path))
    {
        return Fail($"there is no folder or file '{path}'; name one, or run 'sitdown --help'");
    }

    if (port is < 0 or > ushort.MaxValue)
    {
        return Fail("a port is a number from 1 to 65535; give another, or leave --port out");
    }

    var studio = new StudioSession(new Workspace(path));
    await using var server = await PageServer.TryStartAsync(new StudioContent(studio), port, RequestGuard.NewSecret());
    if (server is null)
    {
        return Fail(FormattableString.Invariant($"the port {port} is taken or reserved; give another, or leave --port out"));
    }

    Console.WriteLine($"The studio is at {server.Address}");
    Console.WriteLine("Press Ctrl+C to stop it.");
    if (opensBrowser)
    {
        server.OpenBrowser();
    }

    var watching = studio.WatchAsync(cancellation);
    studio.ViewOf("");

    // The runtime optimises what has run a few times. That should be before the first save, and not during it.
    for (var round = 0; round < WarmUpRounds && !cancellation.IsCancellationRequested; round++)
    {
        new StudioSession(new Workspace(path)).ViewOf("");
    }

    await watching;
    foreach (var plan in studio.UnsavedPlans())
    {
        Console.WriteLine($"The changes to {plan} were not saved.");
    }

    return 0;
}

static int Fail(string message)
{
    Console.Error.WriteLine($"sitdown: {message}");
    return 1;
}
