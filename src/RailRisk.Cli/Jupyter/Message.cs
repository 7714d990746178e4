using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Cli;

/// <summary>A message of Jupyter's protocol.</summary>
/// <param name="Route">The frames that lead back to the sender.</param>
/// <param name="Header">Its type and identity.</param>
/// <param name="Parent">The header of the request that it answers.</param>
/// <param name="Content">What it says.</param>
internal sealed record Message(byte[][] Route, JsonObject Header, JsonObject Parent, JsonObject Content)
{
    public const string ProtocolVersion = "5.3";

    /// <summary>Header, parent, metadata and content.</summary>
    private const int SignedParts = 4;

    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();
    private static readonly string Session = Guid.NewGuid().ToString();

    public string Type => Cell.TextOf(Header["msg_type"]);

    /// <summary>Null unless the frames are a message, signed with the key.</summary>
    public static Message? Decode(List<byte[]> frames, byte[] key)
    {
        int delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        byte[][] parts = [.. frames.Skip(delimiter + 2).Take(SignedParts)];
        if (
            delimiter < 0
            || parts.Length < SignedParts
            || !CryptographicOperations.FixedTimeEquals(frames[delimiter + 1], Signature(parts, key))
        )
        {
            return null;
        }

        try
        {
            return
                JsonNode.Parse(parts[0]) is JsonObject header
                && JsonNode.Parse(parts[3]) is JsonObject content
                ? new([.. frames.Take(delimiter)], header, [], content)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public string Text(string key) => Cell.TextOf(Content[key]);

    public Message Reply(JsonObject content) =>
        Answer(Type.Replace("_request", "_reply", StringComparison.Ordinal), content);

    /// <summary>News for every client, caused by this request.</summary>
    public Message News(string type, JsonObject content) =>
        Answer(type, content) with
        {
            Route = [Encoding.UTF8.GetBytes(type)],
        };

    public byte[][] Encode(byte[] key)
    {
        JsonObject[] objects = [Header, Parent, [], Content];
        byte[][] parts = [.. objects.Select(part => Encoding.UTF8.GetBytes(part.ToJsonString()))];
        return [.. Route, Delimiter, Signature(parts, key), .. parts];
    }

    private static byte[] Signature(byte[][] parts, byte[] key)
    {
        using var hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, key);
        Array.ForEach(parts, hash.AppendData);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }

    private Message Answer(string type, JsonObject content)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = Session,
            ["username"] = "railrisk",
            ["date"] = $"{DateTime.UtcNow:yyyy-MM-dd'T'HH':'mm':'ss.ffffff'Z'}",
            ["msg_type"] = type,
            ["version"] = ProtocolVersion,
        };
        return new(Route, header, (JsonObject)Header.DeepClone(), content);
    }
}
