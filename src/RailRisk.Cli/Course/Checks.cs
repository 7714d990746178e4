using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>The scripts in a notebook folder's exercises/, one for each lesson.</summary>
internal static class Checks
{
    public const string Folder = "exercises";

    /// <summary>A script that declares no exercise is a helper of the others.</summary>
    public static string[] Lessons(string notebooks)
    {
        string folder = Path.Combine(notebooks, Folder);
        IEnumerable<string> scripts = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*.csx")
            : [];
        return
        [
            .. scripts
                .Where(script => File.ReadAllText(script).Contains("new Exercise(", StringComparison.Ordinal))
                .Select(script => Path.GetFileNameWithoutExtension(script))
                .Order(StringComparer.Ordinal),
        ];
    }

    /// <summary>Loads one lesson's exercises. They can be used only until the work ends.</summary>
    public static async Task<T> UseAsync<T>(
        string notebooks,
        string lesson,
        Func<Dictionary<string, Exercise>, T> work
    )
    {
        string before = Directory.GetCurrentDirectory();
        NotebookLibraries.RefreshFor(notebooks);
        Directory.SetCurrentDirectory(notebooks);
        try
        {
            using CompositeKernel kernel = NotebookKernel.Create();
            foreach (string script in (string[])[Workspace.SetupScript, $"{Folder}/{lesson}.csx"])
            {
                KernelCommandResult result = await kernel.SendAsync(new SubmitCode($"#load \"{script}\""));
                if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failed)
                {
                    throw new Place(Path.Combine(notebooks, script)).Error(
                        $"it could not be loaded. {CellOutput.Reason(failed.Exception, failed.Message)}"
                    );
                }
            }

            return work(kernel.Exercises());
        }
        finally
        {
            Directory.SetCurrentDirectory(before);
        }
    }

    /// <summary>
    /// A script with the same exercises, whose answers and methods cannot be read at a glance.
    /// </summary>
    public static string Sealed(Dictionary<string, Exercise> exercises) =>
        "// Checks for the exercises of this lesson.\n"
        + string.Concat(
            exercises.Select(one => $"var {one.Key} = RailRisk.Exercise.Unseal(\"{one.Value.Seal()}\");\n")
        );
}
