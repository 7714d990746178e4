using System.Runtime.InteropServices;

namespace RailRisk.Cli;

/// <summary>The foot of a page: all that is needed to get its numbers again.</summary>
internal static class Provenance
{
    private const int LongestQuoted = 20_000;

    public static string ToHtml(NotebookRun run)
    {
        NotebookFile notebook = run.Notebook;
        string command = string.Join(
            ' ',
            [
                "railrisk run",
                Quote(Path.GetFileName(notebook.Path)),
                .. notebook.Settings.Select(setting => $"-p {Quote(setting)}"),
            ]
        );
        string seeds =
            run.Seeds.Count == 0
                ? "No random numbers were used."
                : $"Seed{(run.Seeds.Count > 1 ? "s" : "")}: "
                    + $"{string.Join(", ", run.Seeds.Take(30))}{(run.Seeds.Count > 30 ? ", …" : ".")}";
        var parameters = notebook
            .Cells.Where(cell => cell.IsCode && cell.HasTag(Parameters.Tag))
            .Select(cell => $"<p>Parameters</p><pre>{Html.Escape(cell.Source)}</pre>");
        var inputs = run.Inputs.Select(input =>
            $"<p>{Html.Escape(input.Key)}, SHA-256 <code>{OutputFile.Hash(input.Value)}</code></p>"
            + (
                input.Key.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
                && input.Value.Length <= LongestQuoted
                    ? $"<pre>{Html.Escape(TextDecoder.Decode(input.Value, new(input.Key)))}</pre>"
                    : ""
            )
        );
        return $"""
            <footer>
            <p>Made with RailRisk {Program.Version} on {RuntimeInformation.FrameworkDescription} ({RuntimeInformation.ProcessArchitecture}) by <code>{Html.Escape(
                command
            )}</code>. {seeds} RailRisk is not certified.</p>
            <details><summary>Inputs</summary>{string.Concat(parameters)}{string.Concat(inputs)}</details>
            </footer>
            """;
    }

    private static string Quote(string argument) =>
        argument.All(letter =>
            char.IsLetterOrDigit(letter) || "=.,-_/".Contains(letter, StringComparison.Ordinal)
        )
            ? argument
            : TomlText.Quote(argument);
}
