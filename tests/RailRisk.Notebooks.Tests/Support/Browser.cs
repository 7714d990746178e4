using System.Collections.Concurrent;
using PuppeteerSharp;

namespace RailRisk.Tests;

/// <summary>
/// One Chromium tab that notes script errors, and refuses and notes any request beyond this machine.
/// </summary>
internal sealed class Browser(IBrowser browser, IPage page) : IAsyncDisposable
{
    public const string Program = "chromium";

    public IPage Page => page;

    public ConcurrentQueue<string> Faults { get; } = [];

    public static async Task<Browser> StartAsync()
    {
        IBrowser chromium = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Environment
                    .GetEnvironmentVariable("PATH")!
                    .Split(Path.PathSeparator)
                    .Select(folder => Path.Combine(folder, Program))
                    .First(File.Exists),
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
                DefaultViewport = new() { Width = 1100, Height = 900 },
            }
        );
        var started = new Browser(chromium, await chromium.NewPageAsync());
        started.Page.DefaultTimeout = 60_000;
        await started.Page.SetRequestInterceptionAsync(true);
        started.Page.PageError += (_, error) => started.Faults.Enqueue(error.Message);
        started.Page.Request += async (_, sent) =>
        {
            bool isLocal =
                !sent.Request.Url.StartsWith("http", StringComparison.Ordinal)
                || new Uri(sent.Request.Url).IsLoopback;
            if (!isLocal)
            {
                started.Faults.Enqueue($"Request for {sent.Request.Url}");
            }

            await (isLocal ? sent.Request.ContinueAsync() : sent.Request.AbortAsync());
        };
        return started;
    }

    /// <summary>Opens a page, and waits until every figure on it is drawn.</summary>
    public async Task OpenAsync(string path)
    {
        await page.GoToAsync(new Uri(path).AbsoluteUri);
        await page.WaitForExpressionAsync(
            "[...document.querySelectorAll('.railrisk-figure')].every(box => box.querySelector('.main-svg'))"
        );
    }

    public Task<int> CountAsync(string selector) =>
        page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    public ValueTask DisposeAsync() => browser.DisposeAsync();
}
