using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace RailRisk.Cli;

/// <summary>Results go to standard output; errors and progress to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    private static readonly JsonSerializerOptions JsonStyle = new()
    {
        WriteIndented = true,
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters =
        {
            new FiniteOrNull(),
            new JsonStringEnumConverter<WarningCode>(JsonNamingPolicy.KebabCaseLower),
        },
    };

    public void Print(params Table[] tables) => output.WriteLine(Views.Text(tables));

    public void Print(string text) => output.WriteLine(text);

    public void PrintJson(object value) => output.WriteLine(JsonSerializer.Serialize(value, JsonStyle));

    public void Tell(string text) =>
        error.WriteLine(string.Join('\n', text.Split('\n').Select(TableText.OneLine)));

    /// <summary>Prints a line every two seconds, so that short work prints none.</summary>
    public IProgress<double> Progress(string title) => new Ticker(this, title);

    /// <summary>JSON has no infinity, so the open end of an interval is null.</summary>
    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteRawValue(double.IsFinite(value) ? Wording.Exact(value) : "null");
    }

    private sealed class Ticker(Terminal terminal, string title) : IProgress<double>
    {
        private readonly Stopwatch clock = Stopwatch.StartNew();
        private readonly Stopwatch whole = Stopwatch.StartNew();

        public void Report(double value)
        {
            if (clock.Elapsed.TotalSeconds >= 2 && value < 1)
            {
                clock.Restart();
                terminal.Tell($"{title}: {Wording.Progress(value, whole.Elapsed)}");
            }
        }
    }
}
