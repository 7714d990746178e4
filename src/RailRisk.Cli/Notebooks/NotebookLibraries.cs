using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace RailRisk.Cli;

/// <summary>Keeps the libraries that setup.csx loads the same as this command's own.</summary>
internal static class NotebookLibraries
{
    private static readonly string[] InKernel =
    [
        "Microsoft.DotNet.Interactive",
        "Microsoft.CodeAnalysis",
        "FSharp.Core",
    ];
    private static readonly HashSet<string> Refreshed = [];

    /// <summary>Refreshes the libraries beside the nearest setup.csx, in the folder or above it.</summary>
    public static void RefreshFor(string notebookFolder)
    {
        if (
            Workspace
                .Ancestors(notebookFolder)
                .FirstOrDefault(folder => File.Exists(Path.Combine(folder, Workspace.SetupScript)))
                is not { } home
            || !Refreshed.Add(home)
        )
        {
            return;
        }

        HashSet<string> libraries = [];
        Collect(typeof(Notebook).Assembly.GetName().Name!, libraries);
        foreach (
            string source in libraries
                .SelectMany(library => new[] { library, Path.ChangeExtension(library, "xml") })
                .Where(File.Exists)
        )
        {
            string target = Path.Combine(home, OutputFile.HiddenFolder, Path.GetFileName(source));
            byte[] bytes = File.ReadAllBytes(source);
            if (!File.Exists(target) || !bytes.AsSpan().SequenceEqual(File.ReadAllBytes(target)))
            {
                OutputFile.Replace(target, bytes);
            }
        }
    }

    private static void Collect(string name, HashSet<string> libraries)
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{name}.dll");
        if (
            InKernel.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))
            || !File.Exists(path)
            || !libraries.Add(path)
        )
        {
            return;
        }

        using var file = new PEReader(File.OpenRead(path));
        MetadataReader metadata = file.GetMetadataReader();
        foreach (AssemblyReferenceHandle reference in metadata.AssemblyReferences)
        {
            Collect(metadata.GetString(metadata.GetAssemblyReference(reference).Name), libraries);
        }
    }
}
