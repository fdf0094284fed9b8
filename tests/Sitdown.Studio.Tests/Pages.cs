using System.Text.Json;
using Microsoft.Playwright;

namespace Sitdown.Studio.Tests;

/// <summary>What a user does in a page, and sees there.</summary>
internal static class Pages
{
    // A busy machine is no failure.
    private const float Patience = 120_000;

    public static ILocator Button(this IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static Task SeeAsync(this IPage page, string selector, string text = "") =>
        page.Locator(selector, new() { HasText = text })
            .First.WaitForAsync(new() { State = WaitForSelectorState.Attached, Timeout = Patience });

    public static async Task<(float X, float Y)> MiddleAsync(this ILocator element)
    {
        var box = (await element.BoundingBoxAsync(new() { Timeout = Patience }))!;
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }

    /// <summary>Presses the mouse button at one point, and moves to another without letting go.</summary>
    public static async Task CarryAsync(this IPage page, (float X, float Y) from, (float X, float Y) to)
    {
        await page.Mouse.MoveAsync(from.X, from.Y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 3 });
    }

    /// <summary>Runs every rule of axe, in the light and the dark colours.</summary>
    public static async Task AssertAccessibleAsync(this IPage page)
    {
        const string Run =
            "axe.run().then(all => all.violations.map(one => `${one.id}: ${one.nodes[0].html} ${one.nodes[0].failureSummary}`))";
        await page.EvaluateAsync<JsonElement?>(
            await File.ReadAllTextAsync(Needs.DataFile(Repo.PathOf("artifacts/axe/node_modules/axe-core/axe.min.js")))
        );
        foreach (var scheme in new[] { ColorScheme.Dark, ColorScheme.Light })
        {
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            var violations = await page.EvaluateAsync<string[]>(Run);
            Assert.True(violations.Length == 0, string.Join('\n', violations));
        }
    }
}
