using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Cli;

/// <summary>
/// The file in which Jupyter tells a kernel its ports, and the key that signs every message.
/// </summary>
internal sealed class Connection
{
    private readonly JsonObject json;
    private readonly Place place;
    private readonly IPAddress address;

    public Connection(string path)
    {
        place = new(path);
        json = Parse(InputFile.ReadText(path, InputFile.Megabyte))
            ?? throw place.Error(
                "this is not a connection file of Jupyter. Start the kernel with `railrisk lab`."
            );
        string host = Text("ip") == "localhost" ? "127.0.0.1" : Text("ip");
        bool isLocal = IPAddress.TryParse(host, out IPAddress? parsed) && IPAddress.IsLoopback(parsed);
        if (!isLocal || Text("transport") != "tcp")
        {
            throw place.Error(
                $"the kernel is asked to listen on {Text("transport")}://{Wording.Excerpt(host)}. "
                    + "It runs any code that it is sent, so it listens on loopback only. "
                    + "Use tcp and 127.0.0.1."
            );
        }

        if (Text("key").Length == 0 || Text("signature_scheme") != "hmac-sha256")
        {
            throw place.Error("messages must be signed. Give a key, and the signature_scheme hmac-sha256.");
        }

        address = parsed!;
        Key = Encoding.UTF8.GetBytes(Text("key"));
    }

    public byte[] Key { get; }

    public string AddressOf(string channel) =>
        Flags.ParseWhole(Text($"{channel}_port")) is > 0 and <= IPEndPoint.MaxPort and var port
            ? $"tcp://{new IPEndPoint(address, (int)port)}"
            : throw place.Error($"{channel}_port is missing. Give a port from 1 to {IPEndPoint.MaxPort}.");

    private static JsonObject? Parse(string text)
    {
        try
        {
            return JsonNode.Parse(text) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string Text(string key) => Cell.TextOf(json[key]);
}
