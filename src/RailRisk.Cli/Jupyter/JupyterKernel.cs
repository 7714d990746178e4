using System.Text.Json;

namespace RailRisk.Cli;

/// <summary>Tells Jupyter of RailRisk's kernel, and of the stock one if that is installed.</summary>
internal static class JupyterKernel
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>
    /// Puts our kernels before any other of the same name, which might listen on every interface.
    /// </summary>
    public static string SearchPath =>
        string.Join(
            Path.PathSeparator,
            new[] { Home, Environment.GetEnvironmentVariable("JUPYTER_PATH") }.Where(path =>
                !string.IsNullOrEmpty(path)
            )
        );

    public static string Home =>
        Path.Combine(Special(Environment.SpecialFolder.LocalApplicationData), "railrisk");

    /// <summary>
    /// By Jupyter's own rules. Asking it would fail under pipx, which has no <c>jupyter</c> command, and
    /// would garble a name that the system's code page lacks.
    /// </summary>
    private static string UserFolder =>
        Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen ? chosen
        : OperatingSystem.IsWindows()
            ? Path.Combine(Special(Environment.SpecialFolder.ApplicationData), "jupyter")
        : OperatingSystem.IsMacOS()
            ? Path.Combine(Special(Environment.SpecialFolder.UserProfile), "Library", "Jupyter")
        : Path.Combine(Special(Environment.SpecialFolder.LocalApplicationData), "jupyter");

    public static void Register(Terminal terminal)
    {
        string[] command = OwnCommand.In(
            OperatingSystem.IsWindows() ? CopyOfProgram() : AppContext.BaseDirectory
        );
        object Own(string title) =>
            new
            {
                argv = command.Concat(["kernel", "{connection_file}"]),
                display_name = title,
                language = "C#",
                interrupt_mode = "message",
            };

        Write(terminal, "railrisk", Own("RailRisk (C#)"));
        if (StockKernel.IsInstalled)
        {
            Write(terminal, ".net-csharp", StockKernel.Specification("csharp", "C#"));
            Write(terminal, ".net-fsharp", StockKernel.Specification("fsharp", "F#"));
        }
        else
        {
            // A notebook made for the stock kernel asks for it by this name.
            Write(terminal, ".net-csharp", Own("RailRisk, for .NET (C#) notebooks"));
        }

        string also = StockKernel.IsInstalled ? $" So is the stock kernel {StockKernel.Version}." : "";
        terminal.Tell($"RailRisk's kernel is registered in {UserFolder}, on loopback only.{also}");
    }

    private static string Special(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.Create);

    private static void Write(Terminal terminal, string name, object specification)
    {
        string json = JsonSerializer.Serialize(specification, Indented);
        string relative = Path.Combine("kernels", name, "kernel.json");
        OutputFile.Write(Path.Combine(Home, relative), json, overwrite: true);
        string shared = Path.Combine(UserFolder, relative);
        if (File.Exists(shared) && !OutputFile.IsOurs(shared))
        {
            terminal.Tell(
                $"Your own {shared} is left as it is. `railrisk lab` uses its own kernel in its place."
            );
            return;
        }

        OutputFile.Write(shared, json);
    }

    /// <summary>Windows locks a running program's files, which would block a rebuild or an update.</summary>
    private static string CopyOfProgram()
    {
        string source = AppContext.BaseDirectory;
        byte[] build =
        [
            .. Directory
                .GetFiles(source, "RailRisk.*.dll")
                .Order(StringComparer.Ordinal)
                .SelectMany(File.ReadAllBytes),
        ];
        string copy = Path.Combine(Home, "builds", OutputFile.Hash(build)[..12]);
        if (Directory.Exists(copy))
        {
            return copy;
        }

        string unfinished = $"{copy}-{Environment.ProcessId}";
        foreach (string file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            string target = Path.Combine(unfinished, Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target, overwrite: true);
        }

        Directory.Move(unfinished, copy);
        return copy;
    }
}
