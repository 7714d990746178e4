using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Cli;

/// <summary>
/// An .ipynb file. It is kept as JSON, so that whatever else it holds is written back untouched.
/// </summary>
internal sealed class NotebookFile
{
    private const int MostBytes = 200 * InputFile.Megabyte;

    private static readonly JsonSerializerOptions Style = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject root;

    private NotebookFile(string path, JsonObject root, JsonArray cells)
    {
        Path = path;
        this.root = root;
        Folder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!;
        Cells = [.. cells.Select((cell, index) => new Cell(cell as JsonObject ?? [], index + 1))];
        if (Cells.FirstOrDefault(cell => cell.Kind is not ("code" or "markdown" or "raw")) is { } odd)
        {
            throw new Place(path, odd.Number, "cell").Error(
                "this is not a code, markdown or raw cell. Save the notebook again in Jupyter."
            );
        }
    }

    /// <summary>As the user gave it.</summary>
    public string Path { get; }

    public string Folder { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>The -p settings that were applied to it.</summary>
    public List<string> Settings { get; } = [];

    public string Title =>
        ProseLines.FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim()
        ?? Name;

    /// <summary>The first paragraph under the title, in Markdown.</summary>
    public string Summary =>
        string.Join(
            ' ',
            ProseLines
                .SkipWhile(line => line.Length == 0 || line[0] == '#')
                .TakeWhile(line => line.Length > 0)
        );

    private IEnumerable<string> ProseLines =>
        Cells.Where(cell => cell.Kind == "markdown").SelectMany(cell => cell.Source.Split('\n').Append(""));

    public static NotebookFile Read(string path)
    {
        try
        {
            return
                JsonNode.Parse(
                    InputFile.ReadText(path, MostBytes),
                    documentOptions: new() { AllowDuplicateProperties = false }
                )
                    is JsonObject root
                && root["cells"] is JsonArray cells
                ? new(path, root, cells)
                : throw new Place(path).Error(
                    "this is not a Jupyter notebook of format 4: it has no list of cells. "
                        + "Save it again in Jupyter."
                );
        }
        catch (JsonException exception)
        {
            throw new Place(path, (int)(exception.LineNumber ?? -1) + 1).Error(
                "this is not a Jupyter notebook: it is not valid JSON, "
                    + "or is nested deeper than 64. "
                    + "Look for marks left by a merge, or save it again in Jupyter."
            );
        }
    }

    public string ToJson() => root.ToJsonString(Style) + "\n";
}
