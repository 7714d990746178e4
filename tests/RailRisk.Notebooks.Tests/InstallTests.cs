namespace RailRisk.Tests;

/// <summary>The ways in for someone with no checkout, or with a fresh one.</summary>
public sealed class InstallTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [NeedsFact("git", Browser.Program)]
    public void A_clone_packs_a_tool_and_libraries_that_work_without_it()
    {
        // A version of its own, or NuGet would serve an earlier run's packages from its cache.
        string version = $"0.0.0-test{DateTime.UtcNow.Ticks}";
        string clone = scratch.PathOf("clone");
        string packages = scratch.PathOf("packages");
        string work = scratch.PathOf("터널 연구 1");
        Repository.Run(scratch.Folder, "git", "clone", "--quiet", CommitWorkingTree(), clone).Succeeded();
        Repository
            .Run(
                clone,
                "dotnet",
                "pack",
                "--disable-build-servers",
                "-p:RunAnalyzers=false",
                "-o",
                packages,
                $"-p:Version={version}"
            )
            .Succeeded();
        Assert.Equal(5, Directory.GetFiles(packages, "RailRisk.*.nupkg").Length);
        Repository
            .Run(
                scratch.Folder,
                "dotnet",
                "tool",
                "install",
                "RailRisk.Cli",
                "--version",
                version,
                "--tool-path",
                "tools",
                "--source",
                packages
            )
            .Succeeded();
        Directory.Move(Path.Combine(clone, "notebooks"), Path.Combine(clone, "gone"));

        string tool = scratch.PathOf("tools/railrisk");
        Repository.Run(scratch.Folder, tool, "new", work).Succeeded();
        Repository
            .Run(work, tool, "run", "notebooks/00-start-here.ipynb", "--figures", "--no-code")
            .Succeeded();
        Assert.StartsWith(
            "<svg",
            File.ReadAllText(Path.Combine(work, "output/figures/00-start-here-01.svg")),
            StringComparison.Ordinal
        );
        Assert.True(
            File.Exists(Path.Combine(work, "notebooks/.railrisk/RailRisk.Engine.xml")),
            "Notebooks would have no tooltips."
        );

        string readme = File.ReadAllText(Path.Combine(clone, "README.md"));
        string example = readme.Split("```csharp\n")[1].Split("```")[0];
        File.WriteAllText(
            Path.Combine(work, "report.cs"),
            $"#:package RailRisk.Charts@{version}\n"
                + $"#:property RestoreAdditionalProjectSources={packages}\n#:property PublishAot=false\n"
                + $"{example}"
        );
        File.WriteAllText(
            Path.Combine(work, "app.cs"),
            $"#:package RailRisk.Engine@{version}\n"
                + $"#:property RestoreAdditionalProjectSources={packages}\n"
                + "Console.WriteLine((int)(1000 * new RailRisk.Normal(0, 1).Cdf(1)));"
        );
        try
        {
            Assert.EndsWith(
                "841",
                Repository.Run(work, "dotnet", "run", "app.cs").Succeeded().Output.Trim(),
                StringComparison.Ordinal
            );
            Assert.Contains(
                "Hong Kong",
                Repository.Run(work, "dotnet", "run", "report.cs").Succeeded().Output,
                StringComparison.Ordinal
            );
            Assert.Single(Directory.GetFiles(work, "*.svg"));
        }
        finally
        {
            string cache = Repository
                .Run(work, "dotnet", "nuget", "locals", "global-packages", "--list")
                .Output.Split(": ", 2)[1]
                .Trim();
            Array.ForEach(
                [
                    .. Directory
                        .GetDirectories(cache, "railrisk.*")
                        .SelectMany(package => Directory.GetDirectories(package, version)),
                ],
                folder => Directory.Delete(folder, recursive: true)
            );
        }
    }

    [Fact]
    public void A_new_folder_keeps_a_users_own_files()
    {
        string own = scratch.Write("data/studies/survival-kwak.toml", "mine");
        Assert.Contains(
            "survival-kwak.toml was kept",
            Notebooks.RailRisk(scratch.Folder, "new", ".").Succeeded().Output,
            StringComparison.Ordinal
        );
        Assert.Equal("mine", File.ReadAllText(own));
        Assert.Equal(2, Notebooks.RailRisk(scratch.Folder, "new", own).ExitCode);
    }

    [Fact]
    public void Without_a_browser_figures_are_written_as_HTML_and_the_error_says_what_to_install()
    {
        string notebook = scratch.Write(
            "one.ipynb",
            Notebooks.Of(Notebooks.Setup, "new Normal(0, 1).Chart()")
        );
        Outcome outcome = Repository.Run(
            scratch.Folder,
            $"RAILRISK_BROWSER={scratch.PathOf("none")}",
            "dotnet",
            Repository.Command,
            "run",
            notebook,
            "--figures"
        );
        Assert.Equal(
            (1, true),
            (outcome.ExitCode, File.Exists(scratch.PathOf("output/figures/one-01.html")))
        );
        Assert.Contains("install chromium", outcome.Error, StringComparison.Ordinal);
    }

    /// <summary>
    /// The URL of a repository of its own, so that uncommitted work is tested too, and so is a copy with no
    /// history.
    /// </summary>
    private string CommitWorkingTree()
    {
        string origin = scratch.PathOf("origin.git");
        string[] git =
        [
            "git",
            $"--git-dir={origin}",
            $"--work-tree={Repository.Root}",
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@localhost",
            "-c",
            "commit.gpgsign=false",
        ];
        Repository.Run(scratch.Folder, "git", "init", "--quiet", "--bare", origin).Succeeded();
        Repository.Run(Repository.Root, [.. git, "add", "--all"]).Succeeded();
        Repository
            .Run(Repository.Root, [.. git, "commit", "--quiet", "--no-verify", "-m", "Working tree"])
            .Succeeded();
        return new Uri(origin).AbsoluteUri;
    }
}
