using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace RailRisk.Cli;

/// <summary>
/// The one kernel behind <c>run</c>, <c>lab</c> and <c>grade</c>, so a notebook behaves alike in all.
/// </summary>
internal static class NotebookKernel
{
    public static CompositeKernel Create()
    {
        Formatter.ResetToDefault();
        CSharpKernel csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        csharp.UseNugetDirective(
            (kernel, packages) =>
            {
                kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
                return Task.CompletedTask;
            }
        );
        var root = new CompositeKernel { csharp };
        root.DefaultKernelName = csharp.Name;
        return root;
    }

    /// <summary>The language of a cell, if this kernel does not speak it.</summary>
    public static string? ForeignLanguage(this CompositeKernel kernel, string source, string? recorded = null)
    {
        bool isFSharp = source.TrimStart().StartsWith("#!fsharp", StringComparison.Ordinal);
        string language = isFSharp ? "fsharp" : recorded ?? "csharp";
        return kernel.FindKernelByName(language) is null ? language : null;
    }

    /// <summary>The exercises that the cells have declared so far, by their names.</summary>
    public static Dictionary<string, Exercise> Exercises(this CompositeKernel kernel)
    {
        Dictionary<string, Exercise> exercises = [];
        var csharp = (CSharpKernel)kernel.FindKernelByName("csharp");
        foreach (var variable in csharp.ScriptState?.Variables ?? [])
        {
            if (variable.Value is Exercise exercise)
            {
                exercises[variable.Name] = exercise;
            }
        }

        return exercises;
    }
}
