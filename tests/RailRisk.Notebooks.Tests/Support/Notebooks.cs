using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Tests;

internal static class Notebooks
{
    public static readonly string Folder = Repository.PathOf("notebooks");

    /// <summary>A first cell that works from any folder.</summary>
    public static string Setup => $"#load \"{Folder.Replace('\\', '/')}/setup.csx\"\nusing RailRisk;";

    public static string[] In(string folder) =>
        [.. Directory.GetFiles(folder, "*.ipynb").Order(StringComparer.Ordinal)];

    public static Outcome RailRisk(string folder, params string[] arguments) =>
        Repository.Run(folder, ["dotnet", Repository.Command, .. arguments]);

    /// <summary>A notebook of code cells. One that starts with "// parameters" gets that tag.</summary>
    public static string Of(params string[] cells) =>
        JsonSerializer.Serialize(
            new
            {
                cells = cells.Select(source => new
                {
                    cell_type = "code",
                    execution_count = (int?)null,
                    metadata = new
                    {
                        tags = source.StartsWith("// parameters", StringComparison.Ordinal)
                            ? ["parameters"]
                            : Array.Empty<string>(),
                    },
                    outputs = Array.Empty<object>(),
                    source,
                }),
                metadata = new
                {
                    kernelspec = new
                    {
                        name = ".net-csharp",
                        display_name = ".NET (C#)",
                        language = "C#",
                    },
                },
                nbformat = 4,
                nbformat_minor = 4,
            }
        );

    public static JsonNode[] Cells(string path) =>
        [.. JsonNode.Parse(File.ReadAllText(path))!["cells"]!.AsArray().OfType<JsonNode>()];

    public static string Text(JsonNode? node) =>
        node is JsonArray lines ? string.Concat(lines) : node?.ToString() ?? "";

    /// <summary>All that the cells of an executed notebook show, an item for each output.</summary>
    public static string[] Outputs(string path) =>
        [
            .. Cells(path)
                .SelectMany(cell => cell["outputs"]?.AsArray() ?? [])
                .Select(output =>
                    Text(
                        output!["text"]
                            ?? output["data"]?["text/html"]
                            ?? output["data"]?["text/plain"]
                            ?? output["evalue"]
                    )
                ),
        ];
}
