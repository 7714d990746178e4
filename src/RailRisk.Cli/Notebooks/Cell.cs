using System.Text.Json.Nodes;

namespace RailRisk.Cli;

/// <summary>One cell of a notebook, numbered from 1.</summary>
internal sealed class Cell(JsonObject json, int number)
{
    public int Number => number;

    public string Kind => TextOf(json["cell_type"]);

    public bool IsCode => Kind == "code";

    public string Source
    {
        get => TextOf(json["source"]).ReplaceLineEndings("\n");
        set => json["source"] = value;
    }

    /// <summary>The language that VS Code recorded for this cell, if it did.</summary>
    public string? Language =>
        TextOf(((json["metadata"] as JsonObject)?["polyglot_notebook"] as JsonObject)?["kernelName"])
            is { Length: > 0 } name
            ? name
            : null;

    public IEnumerable<JsonObject> Outputs => (json["outputs"] as JsonArray ?? []).OfType<JsonObject>();

    /// <summary>A notebook stores text whole, or as a list of lines.</summary>
    public static string TextOf(JsonNode? node) =>
        node is JsonArray lines ? string.Concat(lines.Select(TextOf)) : (node as JsonValue)?.ToString() ?? "";

    public bool HasTag(string tag) =>
        ((json["metadata"] as JsonObject)?["tags"] as JsonArray ?? []).Any(one => TextOf(one) == tag);

    /// <summary>A pasted picture as a data address.</summary>
    public string? Attachment(string name) =>
        ((json["attachments"] as JsonObject)?[name] as JsonObject)
            ?.Select(picture => $"data:{picture.Key};base64,{TextOf(picture.Value)}")
            .FirstOrDefault();

    public void SetOutputs(int? executionCount, IEnumerable<JsonObject> outputs)
    {
        json["execution_count"] = executionCount;
        json["outputs"] = new JsonArray([.. outputs]);
    }
}
