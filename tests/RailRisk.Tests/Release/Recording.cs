using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace RailRisk.Tests;

/// <summary>Compares a result with what release 0.1 gave for the same input and seed.</summary>
internal static class Recording
{
    /// <summary>
    /// Processors and C libraries round exp, log and fused products differently in the last digits.
    /// </summary>
    public const double Rounding = 1e-9;

    private static readonly JsonSerializerOptions Style = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>A file of the working folder that the release shipped.</summary>
    public static string Shipped(string path) =>
        Repository.PathOf($"tests/fixtures/release-0.1/workspace/{path}");

    /// <summary>A shipped study, or a fixture if the name starts with "format-1".</summary>
    public static string Study(string name) =>
        name.StartsWith("format-1-", StringComparison.Ordinal)
            ? Repository.PathOf($"tests/fixtures/format-1/{name["format-1-".Length..]}.toml")
            : Shipped($"data/studies/{name}.toml");

    /// <summary>Text must be equal, and numbers within a relative bound.</summary>
    public static void Matches(string name, object result, double bound = Rounding)
    {
        string path = Repository.PathOf($"tests/fixtures/release-0.1/results/{name}.json");
        JsonObject actual = JsonSerializer.SerializeToNode(result, Style)!.AsObject();
        if (!File.Exists(path) && Environment.GetEnvironmentVariable("RAILRISK_RECORD") is not null)
        {
            IEnumerable<string> lines = actual.Select(entry =>
                $"  \"{entry.Key}\": {entry.Value?.ToJsonString(Style) ?? "null"}"
            );
            File.WriteAllText(path, $"{{\n{string.Join(",\n", lines)}\n}}\n");
        }

        Assert.Empty(Differences(JsonNode.Parse(File.ReadAllText(path)), actual, bound, name).Take(10));
    }

    public static IEnumerable<string> Differences(
        JsonNode? recorded,
        JsonNode? actual,
        double bound,
        string place
    )
    {
        if (recorded is JsonObject recordedMembers && actual is JsonObject actualMembers)
        {
            // A later release may add members.
            return recordedMembers.SelectMany(member =>
                Differences(member.Value, actualMembers[member.Key], bound, $"{place}.{member.Key}")
            );
        }

        if (
            recorded is JsonArray recordedItems
            && actual is JsonArray actualItems
            && recordedItems.Count == actualItems.Count
        )
        {
            return recordedItems.SelectMany(
                (item, index) => Differences(item, actualItems[index], bound, $"{place}[{index}]")
            );
        }

        bool areNumbers =
            recorded?.GetValueKind() == JsonValueKind.Number
            && actual?.GetValueKind() == JsonValueKind.Number;
        bool agrees = areNumbers
            ? Math.Abs((double)actual! - (double)recorded!) <= bound * Math.Abs((double)recorded!)
            : JsonNode.DeepEquals(recorded, actual);
        return agrees
            ? []
            : [$"{place} was {recorded?.ToJsonString(Style)} and is {actual?.ToJsonString(Style)}"];
    }
}
