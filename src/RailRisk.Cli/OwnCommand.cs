namespace RailRisk.Cli;

/// <summary>How to start this program again.</summary>
internal static class OwnCommand
{
    private const string Name = "RailRisk.Cli";

    /// <summary>The program and first arguments that start the build in a folder.</summary>
    public static string[] In(string folder)
    {
        string dotnet = Path.Combine(StockKernel.DotnetRoot, Executables.FileName("dotnet"));
        bool hasOwnRuntime =
            Path.GetDirectoryName(typeof(object).Assembly.Location)
            == Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory);
        return hasOwnRuntime
            ? [Path.Combine(folder, Executables.FileName(Name))]
            : [dotnet, Path.Combine(folder, $"{Name}.dll")];
    }
}
