using Microsoft.Playwright;

namespace GeoHazard.Tests.Support;

/// <summary>Chromium with no network, shared by the tests of one class and started by the first that needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright _playwright;
    private IBrowser _chromium;

    /// <summary>Opens a local page. Whatever it asks of the web is refused, unless <paramref name="mock"/> returns a body for the address.</summary>
    internal async Task<Visit> Open(string path, int width = 1280, int height = 800, Func<string, byte[]> mock = null, bool scripts = true)
    {
        string program = Needs.Program("chromium");
        _playwright ??= await Playwright.CreateAsync();
        _chromium ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = ["--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server"] });
        IPage page = await _chromium.NewPageAsync(new() { ViewportSize = new() { Width = width, Height = height }, JavaScriptEnabled = scripts });
        var visit = new Visit(page, []);
        page.PageError += (_, error) => visit.ScriptErrors.Add(error);
        await page.RouteAsync(address => address.StartsWith("http", StringComparison.Ordinal), route => mock?.Invoke(route.Request.Url) is byte[] body
            ? route.FulfillAsync(new()
            {
                BodyBytes = body,
                ContentType = Path.GetExtension(route.Request.Url) switch { ".css" => "text/css", ".js" => "text/javascript", _ => "image/png" },
                Headers = new Dictionary<string, string> { ["Access-Control-Allow-Origin"] = "*" },
            })
            : route.AbortAsync());
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        return visit;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_chromium?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}

/// <summary>An open page. Closing it asserts that no script failed.</summary>
internal sealed record Visit(IPage Page, List<string> ScriptErrors) : IAsyncDisposable
{
    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(ScriptErrors);
    }
}
