using System.Text.Json;
using System.Text.Json.Nodes;

namespace RailRisk.Validation;

/// <summary>Predicts a file of cases, for a script to score. docs/validation.md has the formats.</summary>
internal static class Program
{
    public static int Main(string[] arguments)
    {
        if (arguments is not [("fires" or "openses") and var kind, var casesFile, var outFile])
        {
            Console.Error.WriteLine("Usage: fires CASES.json OUT.csv, or openses CASES.json OUT.json");
            return 2;
        }

        try
        {
            JsonNode cases = JsonNode.Parse(File.ReadAllText(casesFile))
                ?? throw new JsonException("It is empty.");
            File.WriteAllText(outFile, kind == "fires" ? FireCases.Predict(cases) : SesCases.Predict(cases));
            return 0;
        }
        catch (Exception error) when (error is InvalidInputException or IOException or JsonException)
        {
            Console.Error.WriteLine($"{casesFile}: {error.Message}");
            return 1;
        }
    }
}
