namespace RailRisk.Tests;

/// <summary>
/// A test that needs other programs. It is skipped without them, except where RAILRISK_FULL_TESTS is set, as
/// in CI.
/// </summary>
internal sealed class NeedsFactAttribute : FactAttribute
{
    /// <summary>Stands for the kernel that `railrisk lab` registers.</summary>
    public const string Kernel = "the kernel";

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
        program == Kernel
            ? Directory.Exists(Path.Combine(KernelHome, "kernels"))
            : Repository.HasProgram(program);
}
