using System.Text.Json.Nodes;

namespace RailRisk.Tests;

/// <summary>
/// The Windows build, under Wine. That is evidence for Windows, and not the same as trying it.
/// </summary>
public sealed class WindowsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SlowFact]
    public void It_makes_a_folder_assesses_and_runs_a_notebook()
    {
        // With a folder of its own for all that it builds, it leaves the clone's build as it is.
        Repository
            .Run(
                Repository.Root,
                "dotnet",
                "publish",
                "src/RailRisk.Cli",
                "--runtime=win-x64",
                "--self-contained",
                "--disable-build-servers",
                $"--artifacts-path={scratch.PathOf("artifacts")}",
                $"--output={scratch.PathOf("program")}",
                "-p:RunAnalyzers=false"
            )
            .Succeeded();
        string[] wine = [$"WINEPREFIX={scratch.PathOf("wine")}", "WINEDEBUG=-all", "LC_ALL=C.UTF-8"];
        Outcome OnWindows(string folder, params string[] arguments) =>
            Repository
                .Run(
                    folder,
                    [
                        .. wine,
                        "DOTNET_EnableWriteXorExecute=0",
                        "wine",
                        scratch.PathOf("program/RailRisk.Cli.exe"),
                        .. arguments,
                    ]
                )
                .Succeeded();
        static double RiskIndex(Outcome outcome) => (double)JsonNode.Parse(outcome.Output)!["riskIndex"]!;

        try
        {
            OnWindows(scratch.Folder, "new", "터널");
            string work = scratch.PathOf("터널");
            string[] assess = ["assess", "data/studies/assessment-design.toml", "--samples", "8", "--json"];
            double here = RiskIndex(Notebooks.RailRisk(work, assess).Succeeded());
            Assert.Equal(here, RiskIndex(OnWindows(work, assess)), 1e-3 * here);

            OnWindows(work, "run", "notebooks/00-start-here.ipynb");
            Assert.Contains(Notebooks.Outputs($"{work}/output/00-start-here.ipynb"), output =>
                output.Contains("Mortality (%)", StringComparison.Ordinal)
            );
        }
        finally
        {
            Repository.Run(scratch.Folder, [.. wine, "wineserver", "--kill"]);
        }
    }
}
