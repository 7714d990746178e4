using System.Text.Json.Nodes;

namespace RailRisk.Cli;

/// <summary>An executed notebook as one HTML file that needs nothing else.</summary>
internal static class NotebookPage
{
    private static readonly Dictionary<string, string> PictureTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".svg"] = "image/svg+xml",
    };

    public static string AddressOf(NotebookFile notebook) => $"{Uri.EscapeDataString(notebook.Name)}.html";

    public static string Of(NotebookRun run, IReadOnlyList<NotebookFile> all, bool showCode)
    {
        // Exercises are for students at the keyboard, not for the reader of a report.
        var cells = run
            .Notebook.Cells.Where(cell => showCode || !cell.HasTag("exercise"))
            .Select(cell =>
                cell.Kind switch
                {
                    "markdown" => "<div "
                        + $"class=\"prose\">{Prose.ToHtml(cell.Source, link => Relink(link, cell, run.Notebook, all))}</div>",
                    "code" => (
                        showCode && cell.Source.Length > 0
                            ? $"<pre class=\"code\"><code>{Highlighter.ToHtml(cell.Source)}</code></pre>"
                            : ""
                    ) + Outputs(cell),
                    _ => $"<pre>{Html.Escape(cell.Source)}</pre>",
                }
            );
        string navigation = all.Count > 1 ? "<nav><a href=\"index.html\">All notebooks</a></nav>" : "";
        string failure = run.Failure is null
            ? ""
            : $"<pre class=\"error\">This page is incomplete. {Html.Escape(run.Failure.Message)}</pre>";
        return Html.Page(
            run.Notebook.Title,
            $"{navigation}{failure}\n<main>\n{string.Join('\n', cells)}\n</main>\n{Provenance.ToHtml(run)}"
        );
    }

    /// <summary>Console output comes in small pieces, which are joined.</summary>
    private static string Outputs(Cell cell) =>
        string.Concat(cell.Outputs.Select(Output))
            .Replace("</samp></pre><pre><samp>", "", StringComparison.Ordinal);

    private static string Output(JsonObject output) =>
        Cell.TextOf(output["output_type"]) switch
        {
            "stream" => $"<pre><samp>{Html.Escape(Cell.TextOf(output["text"]))}</samp></pre>",
            "error" => $"<pre class=\"error\">{Html.Escape(Cell.TextOf(output["evalue"]))}</pre>",
            _ => output["data"]!
                .AsObject()
                .OrderByDescending(form => form.Key == "text/html")
                .Select(form => Display(form.Key, Cell.TextOf(form.Value)))
                .First(),
        };

    private static string Display(string mimeType, string content) =>
        mimeType switch
        {
            "text/html" or "image/svg+xml" => $"<div class=\"output\">{content}</div>",
            "text/markdown" => $"<div class=\"prose\">{Prose.ToHtml(content, link => link)}</div>",
            "image/png" or "image/jpeg" =>
                $"<img alt=\"\" src=\"data:{mimeType};base64,{Html.Escape(content)}\">",
            _ => $"<pre>{Html.Escape(content)}</pre>",
        };

    /// <summary>
    /// A link to a notebook goes to its page, and a picture is taken into the page. Null if there is nothing
    /// to link to.
    /// </summary>
    public static string? Relink(
        string link,
        Cell cell,
        NotebookFile notebook,
        IReadOnlyList<NotebookFile> all
    )
    {
        string[] parts = link.Split('#', 2);
        string target = Uri.UnescapeDataString(parts[0]);
        string path = Path.Combine(notebook.Folder, target);
        if (target.StartsWith("attachment:", StringComparison.Ordinal))
        {
            return cell.Attachment(target["attachment:".Length..]);
        }

        if (target.Length == 0 || link.Split(':')[0] is "http" or "https" or "mailto")
        {
            return link;
        }

        if (PictureTypes.TryGetValue(Path.GetExtension(target), out string? type) && File.Exists(path))
        {
            byte[] picture = InputFile.ReadBytes(path, 50 * InputFile.Megabyte);
            return $"data:{type};base64,{Convert.ToBase64String(picture)}";
        }

        NotebookFile? linked = all.FirstOrDefault(other =>
            Path.GetFullPath(other.Path) == Path.GetFullPath(path)
        );
        return linked is null ? null : string.Join('#', [AddressOf(linked), .. parts[1..]]);
    }
}
