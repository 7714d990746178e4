using System.Runtime.InteropServices;
using System.Text;

namespace RailRisk;

/// <summary>All that is needed to get a report's numbers again.</summary>
/// <param name="Source">The study's file, if it has one.</param>
/// <param name="Samples">As used.</param>
/// <param name="Seed">As used.</param>
internal sealed record Reproduction(SourceFile Source, int Samples, long Seed)
{
    private const int LongestQuoted = 30_000;

    public static string Version => typeof(Reproduction).Assembly.GetName().Version!.ToString(3);

    public static string MadeWith =>
        $"Made with RailRisk {Version} on {RuntimeInformation.FrameworkDescription} "
        + $"({RuntimeInformation.ProcessArchitecture}).";

    /// <summary>Whether the study has been changed in C# since it was read.</summary>
    public bool IsChanged { get; init; }

    /// <summary>Further words of the command.</summary>
    public string[] Arguments { get; init; } = [];

    public IEnumerable<(string Path, string Hash)> OtherFiles { get; init; } = [];

    /// <summary>For a shell, in which single quotes keep all but themselves.</summary>
    public static string Quoted(string argument) =>
        argument.All(letter =>
            char.IsLetterOrDigit(letter) || "=.,-_/".Contains(letter, StringComparison.Ordinal)
        )
            ? argument
            : $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static void Hashes(Draft draft, IEnumerable<(string Path, string Hash)> files)
    {
        string[] lines = [.. files.Distinct().Select(file => $"{file.Hash}  {Path.GetFileName(file.Path)}")];
        if (lines.Length > 0)
        {
            draft.Text("These are the SHA-256 hashes of what was read.");
            draft.Listing(string.Join('\n', lines));
        }
    }

    public void Write(Draft draft)
    {
        draft.Heading("Getting the same numbers again");
        draft.Text(MadeWith, $"The seed is {Seed}, and the number of samples {Wording.Count(Samples)}.");
        if (Source is not StudyText file)
        {
            draft.Text("The study was made in C#, and has no file. The table of inputs gives its values.");
            return;
        }

        string[] command =
        [
            "railrisk",
            "report",
            Path.GetFileName(file.Name),
            "--out",
            "report.html",
            "--samples",
            Wording.Exact(Samples),
            "--seed",
            Seed.ToString(System.Globalization.CultureInfo.InvariantCulture),
            .. Arguments,
            .. file.Settings.SelectMany(setting => (string[])["--set", setting]),
        ];
        draft.Text(
            IsChanged
                ? "The study was changed in C# after it was read. "
                    + "The table of inputs has the values that were used, and this command does not."
                : "This command gives them again."
        );
        draft.Listing(string.Join(' ', command.Select(Quoted)));
        Hashes(
            draft,
            [(file.Name, file.Hash ?? OutputFile.Hash(Encoding.UTF8.GetBytes(file.Text))), .. OtherFiles]
        );
        draft.Text(
            file.Text.Length <= LongestQuoted
                ? "This is the study file."
                : "The study file is too long to print. Hand it in with this report."
        );
        if (file.Text.Length <= LongestQuoted)
        {
            draft.Listing(file.Text);
        }
    }
}
