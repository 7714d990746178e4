using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace RailRisk;

/// <summary>Finds the libraries that RailRisk needs when a kernel has loaded it from a folder.</summary>
internal static class LibraryResolver
{
    [ModuleInitializer]
    [SuppressMessage(
        "Usage",
        "CA2255",
        Justification = "It must run before any of this assembly's dependencies is asked for."
    )]
    internal static void Install() => AssemblyLoadContext.Default.Resolving += Resolve;

    private static Assembly? Resolve(AssemblyLoadContext context, AssemblyName wanted)
    {
        // The kernel carries older copies of some, such as FSharp.Core, and one context cannot hold two
        // versions.
        if (wanted.Version is not null && KernelHas(wanted.Name))
        {
            return context.LoadFromAssemblyName(new(wanted.Name!));
        }

        string path = Path.Combine(
            Path.GetDirectoryName(typeof(LibraryResolver).Assembly.Location) ?? "",
            $"{wanted.Name}.dll"
        );
        return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
    }

    private static bool KernelHas(string? name) =>
        (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "")
            .Split(Path.PathSeparator)
            .Any(path => Path.GetFileNameWithoutExtension(path) == name);
}
