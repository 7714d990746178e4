using System.Globalization;
using RailRisk;
using RailRisk.Tests;

// Runs the named groups, or all. A peer that is not installed is reported as not measured.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
OrderedDictionary<string, Func<IEnumerable<Measurement>>> groups = new()
{
    ["survival"] = SurvivalBenchmarks.Run,
    ["fitting"] = FittingBenchmarks.Run,
    ["sensitivity"] = SensitivityBenchmarks.Run,
    ["trees"] = TreeBenchmarks.Run,
    ["smoke"] = SmokeBenchmarks.Run,
    ["assessment"] = AssessmentBenchmarks.Run,
    ["exploration"] = ExplorationBenchmarks.Run,
    ["report"] = AssessmentBenchmarks.Reports,
};

if (args.Except(groups.Keys).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no group '{unknown}'. The groups are {string.Join(", ", groups.Keys)}."
    );
    return 2;
}

Console.WriteLine(
    $"{Environment.ProcessorCount} cores, "
        + $"{System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}, 512-bit vectors: "
        + $"{System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated}"
);
foreach (string name in args.Length > 0 ? args : [.. groups.Keys])
{
    Console.WriteLine();
    Console.WriteLine(
        Table
            .From(groups[name](), name)
            .Column("Measure", row => row.Name)
            .Column("Value", row => row.Value, digits: 3)
            .Column("Target", row => row.AtLeast is { } least ? $"at least {least}"
                : row.AtMost is { } most ? $"at most {most}"
                : "")
            .Column("Met", row => row.Value is null ? "not measured"
                : (row.AtLeast ?? row.AtMost) is null ? ""
                : row.Value < row.AtLeast || row.Value > row.AtMost ? "NO"
                : "yes")
    );
}

return 0;
