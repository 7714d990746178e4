using System.Runtime.InteropServices;
using System.Text.Json;

namespace RailRisk.Cli;

/// <summary>
/// Installs the pinned .NET Interactive kernel in RailRisk's own folder, and tells Jupyter of it.
/// </summary>
internal static class JupyterKernel
{
    private const string Package = "Microsoft.dotnet-interactive";
    private const string Version = "1.0.712001";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };
    private static readonly (string Name, string Kernel, string Language)[] Languages =
    [
        (".net-csharp", "csharp", "C#"),
        (".net-fsharp", "fsharp", "F#"),
    ];

    /// <summary>
    /// Puts our kernel before any other of the same name, which might listen on every interface.
    /// </summary>
    public static string SearchPath =>
        string.Join(
            Path.PathSeparator,
            new[] { Home, Environment.GetEnvironmentVariable("JUPYTER_PATH") }.Where(path =>
                !string.IsNullOrEmpty(path)
            )
        );

    private static string Home =>
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.Create
            ),
            "railrisk"
        );

    private static string DotnetRoot =>
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static void Register(Terminal terminal)
    {
        string program = Install(terminal);
        string? userFolder =
            Executables.Find("jupyter") is { } jupyter
            && ChildProcess.Capture(jupyter, "--data-dir") is (0, var folder, _)
                ? folder.Trim()
                : null;
        foreach (var (name, kernel, language) in Languages)
        {
            string specification = Specification(program, kernel, language);
            string relative = Path.Combine("kernels", name, "kernel.json");
            OutputFile.Write(Path.Combine(Home, relative), specification, overwrite: true);
            if (userFolder is null)
            {
                continue;
            }

            string shared = Path.Combine(userFolder, relative);
            if (File.Exists(shared) && !OutputFile.IsOurs(shared))
            {
                terminal.Tell(
                    $"Your own {shared} is left as it is. `railrisk lab` uses its own kernel in its place."
                );
                continue;
            }

            OutputFile.Write(shared, specification);
        }

        terminal.Tell($"The .NET Interactive kernel {Version} is registered, on loopback only.");
    }

    /// <summary>The kernel's HTTP port is open on every interface unless it is told otherwise.</summary>
    internal static string Specification(string program, string kernel, string language) =>
        JsonSerializer.Serialize(
            new
            {
                argv = new[]
                {
                    program,
                    "jupyter",
                    "--default-kernel",
                    kernel,
                    "{connection_file}",
                    "--http-port-range",
                    "2048-3000",
                    "--http-local-only",
                },
                display_name = $".NET ({language})",
                language,
                env = new
                {
                    DOTNET_ROOT = DotnetRoot,
                    DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT = "1",
                    DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE = "1",
                },
            },
            Indented
        );

    /// <summary>Not from a tool manifest, whose kernel dies outside the manifest's folder.</summary>
    private static string Install(Terminal terminal)
    {
        string folder = Path.Combine(Home, $"dotnet-interactive-{Version}");
        string program = Path.Combine(folder, Executables.FileName("dotnet-interactive"));
        if (File.Exists(program))
        {
            return program;
        }

        terminal.Tell(
            $"Installing the .NET Interactive kernel {Version}. This happens once, and needs the network."
        );
        var (exitCode, output, error) = ChildProcess.Capture(
            Path.Combine(DotnetRoot, Executables.FileName("dotnet")),
            "tool",
            "install",
            Package,
            "--version",
            Version,
            "--tool-path",
            folder
        );
        return exitCode == 0
            ? program
            : throw new InvalidOperationException(
                "The kernel could not be installed. "
                    + "Check that NuGet can be reached, and try again. "
                    + $"{Wording.Excerpt((error + output).Trim(), 600)}"
            );
    }
}
