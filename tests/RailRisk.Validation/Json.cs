using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Validation;

/// <summary>Reads the values of a file of cases, and names a key that is missing.</summary>
internal static class Json
{
    public static JsonNode Get(this JsonNode node, string key) =>
        node[key] ?? throw new JsonException($"{node.GetPath()} has no '{key}'. Add it.");

    public static double Number(this JsonNode node, string key) => (double)node.Get(key);

    public static double? NumberOrNull(this JsonNode node, string key) => (double?)node[key];

    public static string Text(this JsonNode node, string key) => (string)node.Get(key)!;

    public static double[] Numbers(this JsonNode node, string key) =>
        [.. node.Get(key).AsArray().Select(value => (double)value!)];

    /// <summary>None if the key is missing.</summary>
    public static JsonNode[] Items(this JsonNode node, string key) =>
        [.. node[key]?.AsArray().OfType<JsonNode>() ?? []];
}
