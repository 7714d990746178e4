using System.Text.Json;
using PuppeteerSharp;

namespace RailRisk;

/// <summary>
/// One hidden, offline browser that draws figures for saving. It starts with the first figure and closes when
/// idle.
/// </summary>
internal static class FigureBrowser
{
    public const string Setting = "RAILRISK_BROWSER";

    private const string HowToGetOne =
        "SVG, PNG, PDF and Word files need Chromium, Chrome or Edge, and none was found. "
        + "Install one (on Debian: sudo apt install chromium), "
        + $"or set {Setting} to its path. Saving as .html needs no browser.";

    private static readonly string[] OnWindows =
    [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
    ];
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(20);
    private static readonly Lock Gate = new();
    private static readonly Timer Closer = new(_ => Close());
    private static (IBrowser Browser, IPage Page)? open;

    static FigureBrowser() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Close();

    /// <summary>How often a browser has been started.</summary>
    public static int Starts { get; private set; }

    /// <summary>The browser's program.</summary>
    public static string Locate()
    {
        string[] installed =
        [
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
            .. from folder in new[]
            {
                Environment.SpecialFolder.ProgramFiles,
                Environment.SpecialFolder.ProgramFilesX86,
                Environment.SpecialFolder.LocalApplicationData,
            }
            from program in OnWindows
            where OperatingSystem.IsWindows()
            select Path.Combine(Environment.GetFolderPath(folder), program),
        ];
        return Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } chosen
            ? File.Exists(chosen)
                ? chosen
                : Executables.Find(chosen)
                    ?? throw new InvalidOperationException(
                        $"{Setting} is '{chosen}', and there is no such program. {HowToGetOne}"
                    )
            : Executables.Find(
                "chromium",
                "chromium-browser",
                "google-chrome",
                "google-chrome-stable",
                "microsoft-edge"
            )
                ?? Array.Find(installed, File.Exists)
                ?? throw new InvalidOperationException(HowToGetOne);
    }

    /// <summary>A figure at its own layout's size, then scaled to a width in mm.</summary>
    public static byte[] Render(string figureJson, string format, double width, int dpi) =>
        Use((_, page) => RenderAsync(page, figureJson, format, width, dpi));

    /// <summary>Any picture that a browser can show, from its data address, as PNG.</summary>
    public static byte[] Png(string address) =>
        Use(
            async (_, page) =>
                Convert.FromBase64String(await page.EvaluateFunctionAsync<string>("railRisk.png", address))
        );

    /// <summary>A whole page as PDF, once its figures are drawn.</summary>
    public static byte[] Print(string html, Paper paper) =>
        Use(
            async (browser, _) =>
            {
                await using IPage page = await browser.NewPageAsync();
                await page.SetOfflineModeAsync(true);
                await page.SetContentAsync(html, new SetContentOptions { Timeout = 0 });
                await page.EvaluateExpressionAsync(
                    "window.railRiskDrawn.then(() => document.fonts.ready).then(() => 0)"
                );
                return await page.PdfDataAsync(
                    new()
                    {
                        Format =
                            paper == Paper.Letter
                                ? PuppeteerSharp.Media.PaperFormat.Letter
                                : PuppeteerSharp.Media.PaperFormat.A4,
                        PrintBackground = true,
                        Tagged = true,
                        Outline = true,
                    }
                );
            }
        );

    private static byte[] Use(Func<IBrowser, IPage, Task<byte[]>> work)
    {
        async Task<byte[]> RunAsync()
        {
            var (browser, page) = (
                open is { Browser.IsConnected: true } ? open : open = await StartAsync()
            ).Value;
            return await work(browser, page);
        }
        lock (Gate)
        {
            try
            {
                // On another thread, since a kernel's or a test's context would wait for itself.
                return Task.Run(RunAsync).GetAwaiter().GetResult();
            }
            catch (Exception exception)
                when (exception
                        is PuppeteerException
                            or ProcessException
                            or System.ComponentModel.Win32Exception
                            or TimeoutException
                )
            {
                throw new InvalidOperationException(
                    "The browser could not draw the figure: "
                        + $"{Wording.Excerpt(exception.Message, 200)} Set {Setting} to a Chromium, "
                        + "Chrome or Edge that runs, or save as .html."
                );
            }
            finally
            {
                Closer.Change(IdleTime, Timeout.InfiniteTimeSpan);
            }
        }
    }

    private static async Task<byte[]> RenderAsync(
        IPage page,
        string figureJson,
        string format,
        double width,
        int dpi
    )
    {
        string drawn = await page.EvaluateExpressionAsync<string>(
            $"railRisk.picture({figureJson}, \"{JsonEncodedText.Encode(format)}\", "
                + $"{Wording.Exact(width)}, {dpi})"
        );
        return format switch
        {
            "svg" => System.Text.Encoding.UTF8.GetBytes(drawn),
            "png" => Convert.FromBase64String(drawn),
            _ => await page.PdfDataAsync(
                new()
                {
                    PreferCSSPageSize = true,
                    PrintBackground = true,
                    PageRanges = "1",
                }
            ),
        };
    }

    private static async Task<(IBrowser, IPage)> StartAsync()
    {
        // Its control port is on loopback only. Chromium will not run as root inside its sandbox.
        IBrowser browser = await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Locate(),
                Args =
                [
                    "--disable-gpu",
                    "--disable-component-update",
                    "--disable-background-networking",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            }
        );
        Starts++;
        IPage page = await browser.NewPageAsync();
        await page.SetOfflineModeAsync(true);
        await page.SetContentAsync(
            $"<!DOCTYPE html><html><head><title>Figure</title>{Html.Support}</head><body "
                + "style=\"margin: 0\"></body></html>"
        );
        return (browser, page);
    }

    private static void Close()
    {
        lock (Gate)
        {
            if (open is { Browser: var browser })
            {
                open = null;
                Task.WhenAny(Task.Run(() => browser.DisposeAsync().AsTask())).Wait(TimeSpan.FromSeconds(10));
            }
        }
    }
}
