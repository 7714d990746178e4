using System.CommandLine;

namespace RailRisk.Cli;

internal static class LabVerb
{
    private const string HowToGetJupyter = """
        Jupyter was not found. Install it with one of these, then run `railrisk lab` again:
          pipx install jupyterlab              (any system with Python)
          sudo apt install jupyter-notebook    (Debian, Ubuntu)
          brew install jupyterlab              (macOS)
        `railrisk run` needs no Jupyter.
        """;

    public static Command Create(Terminal terminal)
    {
        Option<bool> registerOnly = new("--register-only")
        {
            Description = "Register the kernel, for an editor or nbconvert, and start nothing.",
        };
        Option<bool> stock = new("--stock")
        {
            Description = "Also install Microsoft's own kernel, which has F#. Needs the network once.",
        };
        Option<bool> noBrowser = new("--no-browser")
        {
            Description = "Print the address and open no browser.",
        };
        Option<string?> port = Flags.Text(
            "--port",
            "N",
            "The port on 127.0.0.1; the first free one from 8888 if not given."
        );
        var command = new Command("lab", "Open the notebooks in Jupyter, with RailRisk's kernel.")
        {
            registerOnly,
            stock,
            noBrowser,
            port,
        };
        command.SetAction(parsed =>
        {
            int? chosenPort = parsed.Count(port, 1, 65535);
            string? server = parsed.GetValue(registerOnly)
                ? null
                : Executables.Find("jupyter-lab", "jupyter-notebook")
                    ?? throw new InvalidOperationException(HowToGetJupyter);
            string notebooks = Workspace.NotebookFolder();
            NotebookLibraries.RefreshFor(notebooks);
            if (parsed.GetValue(stock) || StockKernel.IsNeededIn(notebooks))
            {
                StockKernel.Install(terminal);
            }

            JupyterKernel.Register(terminal);
            if (server is null)
            {
                return Program.Success;
            }

            string[] arguments =
            [
                "--ip=127.0.0.1",
                .. FolderArguments(server, notebooks),
                .. chosenPort is null ? Array.Empty<string>() : [$"--port={chosenPort}"],
                .. parsed.GetValue(noBrowser) ? ["--no-browser"] : Array.Empty<string>(),
                .. Environment.IsPrivilegedProcess ? ["--allow-root"] : Array.Empty<string>(),
            ];
            return
                ChildProcess.Attach(server, arguments, notebooks, ("JUPYTER_PATH", JupyterKernel.SearchPath))
                == 0
                ? Program.Success
                : Program.Failure;
        });
        return command;
    }

    /// <summary>
    /// Jupyter reaches nothing above its root. So in a working folder, whose lessons link to its manual and
    /// read its data, that folder is the root, and the first page is still that of the notebooks.
    /// </summary>
    private static string[] FolderArguments(string server, string notebooks)
    {
        if (
            Path.GetDirectoryName(notebooks) is not { } root
            || !File.Exists(Path.Combine(root, "docs", "glossary.md"))
        )
        {
            return [];
        }

        string tree = $"tree/{Uri.EscapeDataString(Path.GetFileName(notebooks))}";
        bool isLab = Path.GetFileNameWithoutExtension(server) == "jupyter-lab";
        return
        [
            $"--notebook-dir={root}",
            isLab ? $"--LabApp.default_url=/lab/{tree}" : $"--NotebookApp.default_url=/{tree}",
        ];
    }

    /// <summary>What Jupyter itself starts.</summary>
    public static Command CreateKernel()
    {
        Argument<string> file = new("CONNECTION_FILE");
        var command = new Command("kernel", "Serve RailRisk's kernel to Jupyter.") { file };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            using var server = new KernelServer(new(parsed.GetRequiredValue(file)));
            server.Run();
        });
        return command;
    }
}
