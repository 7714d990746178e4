using System.Text;

namespace RailRisk.Cli;

/// <summary>The files of a new working folder, by their paths within it.</summary>
internal static class WorkingFolder
{
    private const string Prefix = "workspace/";

    public static SortedDictionary<string, byte[]> Whole()
    {
        var assembly = typeof(WorkingFolder).Assembly;
        SortedDictionary<string, byte[]> files = new(StringComparer.Ordinal);
        foreach (
            string name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        )
        {
            using var bytes = new MemoryStream();
            using Stream resource = assembly.GetManifestResourceStream(name)!;
            resource.CopyTo(bytes);
            files[name[Prefix.Length..].Replace('\\', '/')] = bytes.ToArray();
        }

        files["docs/reference.html"] = Encoding.UTF8.GetBytes(ApiReference.Page());
        return files;
    }

    /// <summary>With no solutions, and with each check sealed. That needs every answer computed.</summary>
    public static async Task<SortedDictionary<string, byte[]>> ForStudentsAsync(Terminal terminal)
    {
        SortedDictionary<string, byte[]> files = Whole();
        using var teachers = new TemporaryFolder();
        foreach (var (name, bytes) in files.ToArray())
        {
            OutputFile.Replace(Path.Combine(teachers.Path, name), bytes);
            if (name.Split('/') is ["notebooks", "solutions" or Checks.Folder, ..])
            {
                files.Remove(name);
            }
        }

        string notebooks = Path.Combine(teachers.Path, "notebooks");
        foreach (string lesson in Checks.Lessons(notebooks))
        {
            terminal.Tell($"Sealing the checks of {lesson}");
            string script = await Checks.UseAsync(notebooks, lesson, Checks.Sealed);
            files[$"notebooks/{Checks.Folder}/{lesson}.csx"] = Encoding.UTF8.GetBytes(script);
        }

        return files;
    }
}
