namespace RailRisk;

/// <summary>Finds other programs.</summary>
internal static class Executables
{
    public static string FileName(string program) => OperatingSystem.IsWindows() ? $"{program}.exe" : program;

    /// <summary>The full path of the first of the programs that is on the PATH.</summary>
    public static string? Find(params string[] programs)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator,
            StringSplitOptions.RemoveEmptyEntries
        );
        return programs
            .SelectMany(program => folders.Select(folder => Path.Combine(folder, FileName(program))))
            .FirstOrDefault(File.Exists);
    }
}
