using System.CommandLine;
using System.Globalization;

namespace RailRisk.Cli;

/// <summary>Options that several verbs share, and the reading of their values.</summary>
internal static class Flags
{
    public static Option<bool> Json() =>
        new("--json") { Description = "Print one JSON object in place of the summary." };

    public static Option<string[]> Set() =>
        new("--set")
        {
            Description = "Change a value of the study file. May be repeated.",
            HelpName = "dotted.key=value",
            DefaultValueFactory = _ => [],
        };

    public static Option<string?> Text(string name, string valueName, string description) =>
        new(name) { Description = description, HelpName = valueName };

    public static Option<string?> Seed() => Text("--seed", "N", "Picks the random numbers; 1 if not given.");

    public static Option<string?> Language() =>
        Text(
            "--language",
            string.Join('|', RailRisk.Language.Codes),
            "Of RailRisk's own text; en if not given. Korean is model-translated."
        );

    public static Argument<string> AssessmentFile() =>
        new("STUDY") { Description = "A study file of kind \"assessment\"." };

    public static Option<string?> Samples() =>
        Text("--samples", "N", $"Evacuations of each incident; {AssessmentStudy.UsualSamples} if not given.");

    public static int? SampleCount(this ParseResult parsed, Option<string?> samples) =>
        parsed.Count(samples, IncidentSampling.LeastSamples, AssessmentStudy.MostSamples);

    public static double? Number(this ParseResult parsed, Option<string?> option) =>
        parsed.GetValue(option) is { } text
            ? ParseNumber(text)
                ?? throw new InvalidInputException(
                    $"{option.Name} is '{Wording.Excerpt(text)}'. Give a number, such as 0.5 or 1e-4."
                )
            : null;

    public static long? WholeNumber(this ParseResult parsed, Option<string?> option) =>
        parsed.GetValue(option) is { } text
            ? ParseWhole(text)
                ?? throw new InvalidInputException(
                    $"{option.Name} is '{Wording.Excerpt(text)}'. Give a whole number, such as 500000 or 1e6."
                )
            : null;

    public static int? Count(this ParseResult parsed, Option<string?> option, int least, int most) =>
        parsed.WholeNumber(option) is { } count
            ? (int)Require.Between(count, least, most, option.Name)
            : null;

    public static T? Keyword<T>(this ParseResult parsed, Option<string?> option)
        where T : struct, Enum =>
        parsed.GetValue(option) is { } text ? new TomlNode("", new(option.Name), text).Keyword<T>() : null;

    public static double? ParseNumber(string text) =>
        double.TryParse(
            text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        ) && double.IsFinite(value)
            ? value
            : null;

    public static long? ParseWhole(string text) =>
        decimal.TryParse(
            text.Replace("_", "", StringComparison.Ordinal),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out decimal value
        )
        && decimal.IsInteger(value)
        && value is >= long.MinValue and <= long.MaxValue
            ? (long)value
            : null;
}
