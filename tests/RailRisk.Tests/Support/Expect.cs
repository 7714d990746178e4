using System.Text.Json.Nodes;
using RailRisk.Cli;

namespace RailRisk.Tests;

internal static class Expect
{
    public static void Close(double expected, double actual, double relative = 1e-9, double absolute = 0) =>
        Assert.True(
            expected == actual
                || Math.Abs(actual - expected) <= Math.Max(relative * Math.Abs(expected), absolute),
            $"Expected {expected:R} within {relative} relative or {absolute}, but got {actual:R}."
        );

    /// <summary>Within four standard errors, and whatever the expected value was rounded by.</summary>
    public static void Near(double expected, Estimate actual, double rounding = 0) =>
        Close(expected, actual.Value, 0, 4 * actual.StandardError + rounding);

    /// <summary>The input is refused, with a message that has each of the given parts.</summary>
    public static void Refused(Func<object?> action, params string[] parts) =>
        Mentions(Assert.Throws<InvalidInputException>(action).Message, parts);

    public static void Mentions(string text, params string[] parts) =>
        Assert.All(parts, part =>
            Assert.True(text.Contains(part, StringComparison.Ordinal), $"'{part}' is not in: {text}")
        );

    /// <summary>
    /// Checks a property on cases that are the same in every run. CsCheck's own seed fixes only the first
    /// case.
    /// </summary>
    public static void ForAll<T>(Gen<T> cases, Action<T> property, int count = 100)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            cases.Sample(property, seed: new PCG(1, random.Next64()).ToString(), iter: 1, threads: 1);
        }
    }

    /// <summary>Evenly from a range. CsCheck's own doubles favour round and tiny numbers.</summary>
    public static Gen<double> Between(double least, double most) =>
        Gen.Int[0, 1_000_000].Select(step => least + (most - least) * step / 1e6);

    public static JsonNode ReferenceJson(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.Reference(name)))!;

    /// <summary>The rows of a plain reference CSV file, by column name.</summary>
    public static Dictionary<string, string>[] ReferenceRows(string name)
    {
        string[][] lines =
        [
            .. File.ReadLines(Repository.Reference(name))
                .Where(line => line.Length > 0 && line[0] != '#')
                .Select(line => line.Split(',')),
        ];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], System.Globalization.CultureInfo.InvariantCulture);

    public static async Task<Outcome> Command(params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return new(await Program.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }
}

/// <summary>
/// A test against outside data, skipped where RAILRISK_REFERENCE_DATA does not name its folder.
/// </summary>
internal sealed class ReferenceFactAttribute : FactAttribute
{
    public ReferenceFactAttribute() =>
        Skip = Repository.ReferenceFolder is null ? "RAILRISK_REFERENCE_DATA is not set." : null;
}
