using System.Runtime.InteropServices;

namespace RailRisk.Cli;

/// <summary>
/// Microsoft's own .NET Interactive kernel, which also speaks F#. It is a download of its own.
/// </summary>
internal static class StockKernel
{
    public const string Version = "1.0.712001";

    private const string Package = "Microsoft.dotnet-interactive";

    public static string DotnetRoot =>
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static bool IsInstalled => File.Exists(Executable);

    private static string Folder => Path.Combine(JupyterKernel.Home, $"dotnet-interactive-{Version}");

    private static string Executable => Path.Combine(Folder, Executables.FileName("dotnet-interactive"));

    /// <summary>Its HTTP port is open on every interface unless it is told otherwise.</summary>
    public static object Specification(string kernel, string language) =>
        new
        {
            argv = new[]
            {
                Executable,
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
        };

    /// <summary>Whether a notebook in the folder has F# in it.</summary>
    public static bool IsNeededIn(string folder) =>
        Directory
            .EnumerateFiles(folder, "*.ipynb")
            .SelectMany(File.ReadLines)
            .Any(line =>
                line.Contains("\"#!fsharp", StringComparison.Ordinal)
                || line.Contains("\".net-fsharp\"", StringComparison.Ordinal)
            );

    /// <summary>Not from a tool manifest, whose kernel dies outside the manifest's folder.</summary>
    public static void Install(Terminal terminal)
    {
        if (IsInstalled)
        {
            return;
        }

        terminal.Tell(
            $"Installing the .NET Interactive kernel {Version}. This happens once, and needs the network."
        );
        string dotnet = Path.Combine(DotnetRoot, Executables.FileName("dotnet"));
        var (exitCode, output, error) = ChildProcess.Capture(
            dotnet,
            "tool",
            "install",
            Package,
            "--version",
            Version,
            "--tool-path",
            Folder
        );
        if (exitCode != 0)
        {
            throw new InvalidOperationException(
                "The kernel could not be installed. Check that NuGet can be reached, and try again. "
                    + Wording.Excerpt((error + output).Trim(), 600)
            );
        }
    }
}
