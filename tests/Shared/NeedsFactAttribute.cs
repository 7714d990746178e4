namespace RailRisk.Tests;

/// <summary>
/// A test that needs other programs. It is skipped without them, except where RAILRISK_FULL_TESTS is set, as
/// in CI.
/// </summary>
internal sealed class NeedsFactAttribute : FactAttribute
{
    /// <summary>Stands for the stock kernel, which `railrisk lab --stock` registers.</summary>
    public const string Kernel = "the kernel";

    /// <summary>Stands for being the superuser.</summary>
    public const string Root = "root";

    /// <summary>Debian's package of it belongs to the system's Python.</summary>
    public const string OpenTurns = "/usr/lib/python3/dist-packages/openturns";

    public static readonly string KernelHome = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData),
        "railrisk"
    );

    public NeedsFactAttribute(params string[] programs) =>
        Skip =
            Environment.GetEnvironmentVariable("RAILRISK_FULL_TESTS") is null
            && programs.FirstOrDefault(program => !IsThere(program)) is { } missing
                ? $"Needs {missing}; see environment.md."
                : null;

    private static bool IsThere(string program) =>
        program switch
        {
            Kernel => Directory.Exists(Path.Combine(KernelHome, "kernels", ".net-fsharp")),
            Root => Environment.IsPrivilegedProcess,
            _ => (Path.IsPathRooted(program) && Path.Exists(program)) || Repository.HasProgram(program),
        };
}
