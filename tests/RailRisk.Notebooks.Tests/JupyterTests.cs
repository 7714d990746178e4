using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace RailRisk.Tests;

/// <summary>The notebooks in real Jupyter: in the stock kernel, and in ours through a browser.</summary>
public sealed class JupyterTests : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>With fewer samples than a student has, since other tests look at the numbers.</summary>
    [NeedsFact("jupyter-nbconvert", NeedsFactAttribute.Kernel)]
    public void Every_notebook_runs()
    {
        Notebooks.RailRisk(scratch.Folder, "new", "course").Succeeded();
        Assert.All(Notebooks.In(scratch.PathOf("course/notebooks")), path =>
        {
            string lighter = Regex.Replace(File.ReadAllText(path), @"int samples = \d+;", "int samples = 4;");
            File.WriteAllText(path, Regex.Replace(lighter, @"(int draws|Budget) = 100", "$1 = 20"));
            Assert.Contains(Execute(path), output =>
                output.Contains("data-figure=", StringComparison.Ordinal)
            );
        });
    }

    [NeedsFact("jupyter-nbconvert", NeedsFactAttribute.Kernel)]
    public void An_FSharp_cell_uses_the_engine()
    {
        string[] outputs = Execute(
            scratch.Write(
                "in/fsharp.ipynb",
                Notebooks.Of(
                    Notebooks.Setup,
                    "#!fsharp\n#r "
                        + $"@\"{Path.Combine(Notebooks.Folder, ".railrisk", "RailRisk.Engine.dll")}\"\n"
                        + "open RailRisk\nNormal(10.0, 2.0)"
                )
            )
        );

        // The 95th percentile is 10 + 1.645 x 2.
        Assert.Contains(outputs, output =>
            output.Contains("13.29", StringComparison.Ordinal)
            && output.Contains("data-figure=", StringComparison.Ordinal)
        );
    }

    [NeedsFact("jupyter-nbconvert", NeedsFactAttribute.Kernel, Browser.Program)]
    public void A_figure_and_a_workbook_are_saved_from_the_kernel()
    {
        Execute(
            scratch.Write(
                "in/save.ipynb",
                Notebooks.Of(
                    Notebooks.Setup,
                    "var normal = new Normal(0, 1);\nnormal.Chart().Save(\"figure.pdf\");\n"
                        + "normal.ToTable().Save(\"table.xlsx\");\nnormal.ToTable().Save(\"table.csv\");"
                )
            )
        );
        Assert.Equal(
            ("%PDF", "PK"),
            (
                File.ReadAllText(scratch.PathOf("in/figure.pdf"))[..4],
                File.ReadAllText(scratch.PathOf("in/table.xlsx"))[..2]
            )
        );
    }

    [NeedsFact("jupyter-notebook", Browser.Program)]
    public async Task Lab_serves_on_loopback_and_its_charts_outlive_a_new_cell_and_a_reload()
    {
        scratch.Write(
            "notebooks/live.ipynb",
            Notebooks.Of(
                Notebooks.Setup,
                "var u = new Input(\"u\", new Normal(1, 1));\n"
                    + "new Model([u], x => { if (x[u] > 3) System.Threading.Thread.Sleep(2); "
                    + "return x[u]; }).Simulate(100_000)"
            )
        );
        int port = FreePort();
        HashSet<IPEndPoint> before = [.. Listeners()];
        using Process lab = Repository.Start(
            scratch.Folder,
            "JUPYTER_TOKEN=test",
            $"JUPYTER_DATA_DIR={scratch.PathOf("jupyter")}",
            $"XDG_DATA_HOME={scratch.Folder}",
            "dotnet",
            Repository.Command,
            "lab",
            "--no-browser",
            "--port",
            $"{port}"
        );
        try
        {
            while (
                await lab.StandardError.ReadLineAsync() is { } line
                && !line.Contains($":{port}", StringComparison.Ordinal)
            ) { }

            await using Browser browser = await Browser.StartAsync();
            await browser.Page.GoToAsync($"http://127.0.0.1:{port}/notebooks/live.ipynb?token=test");
            await browser.Page.WaitForExpressionAsync(
                "window.Jupyter?.notebook?.kernel?.info_reply?.status !== undefined || "
                    + "window.Jupyter?.notebook?.kernel?.info_reply?.implementation"
            );
            await browser.Page.EvaluateExpressionAsync("void Jupyter.notebook.execute_all_cells()");
            await browser.Page.WaitForSelectorAsync("progress");
            await browser.Page.WaitForSelectorAsync(".railrisk-drawn .trace path");
            Assert.Equal(0, await browser.CountAsync("progress"));

            await browser.Page.WaitForExpressionAsync("!Jupyter.notebook.kernel_busy");
            await browser.Page.EvaluateExpressionAsync(
                "Jupyter.notebook.insert_cell_at_bottom('code').set_text('1 + 1'); "
                    + "Jupyter.notebook.save_notebook()"
            );
            await browser.Page.EvaluateExpressionAsync("window.onbeforeunload = null");
            await browser.Page.ReloadAsync();
            await browser.Page.WaitForSelectorAsync(".railrisk-drawn .trace path");
            Assert.Contains(
                "1 + 1",
                File.ReadAllText(scratch.PathOf("notebooks/live.ipynb")),
                StringComparison.Ordinal
            );
            Assert.DoesNotContain(browser.Faults, fault =>
                fault.StartsWith("Request", StringComparison.Ordinal)
            );
            Assert.All(Listeners().Except(before), listener =>
                Assert.True(
                    IPAddress.IsLoopback(listener.Address),
                    $"{listener} is open beyond this machine."
                )
            );
        }
        finally
        {
            lab.Kill(entireProcessTree: true);
            await lab.WaitForExitAsync();
        }
    }

    [Fact]
    public void Without_Jupyter_lab_says_how_to_get_it()
    {
        Outcome outcome = Repository.Run(
            Repository.Root,
            $"PATH={scratch.Folder}",
            "dotnet",
            Repository.Command,
            "lab"
        );
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("install jupyterlab", outcome.Error, StringComparison.Ordinal);
    }

    public void Dispose() => scratch.Dispose();

    private static IPEndPoint[] Listeners() =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string[] Execute(string path)
    {
        Repository
            .Run(
                scratch.Folder,
                $"JUPYTER_PATH={NeedsFactAttribute.KernelHome}",
                "jupyter-nbconvert",
                "--to",
                "notebook",
                "--execute",
                "--ExecutePreprocessor.kernel_name=.net-csharp",
                "--output-dir",
                scratch.Folder,
                path
            )
            .Succeeded();
        return Notebooks.Outputs(scratch.PathOf(Path.GetFileName(path)));
    }
}
