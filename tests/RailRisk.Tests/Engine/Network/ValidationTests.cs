using System.Globalization;
using System.Text.Json.Nodes;
using RailRisk.Validation;
using Xunit.Abstractions;

namespace RailRisk.Tests;

/// <summary>
/// The validation program, and the scripts that score it. Each test writes the figures that
/// docs/validation.md quotes.
/// </summary>
public sealed class ValidationTests(ITestOutputHelper output) : IDisposable
{
    private readonly Scratch scratch = new();

    [ScoredFact]
    public void The_measured_fires_meet_every_target() =>
        Score("fires", "tunnel-fires/cases.json", "score_fires.py", "tunnel-fires/measured.csv");

    [ScoredFact]
    public void The_runs_of_OpenSES_meet_every_target() =>
        Score("openses", "openses/cases.json", "score_openses.py", "openses/cases.json");

    /// <summary>
    /// Two fans of 30 m3/s at 30 m/s against 2 velocity heads in 60 m2: 30 - u = u², which is u = 5.
    /// </summary>
    [Fact]
    public void The_program_sets_a_network_up_from_its_file()
    {
        const string Cases = """
            { "air": { "temperature_c": 20, "kinematic_viscosity_m2_s": 1.5e-5 },
              "walls": { "conductivity_w_m_k": 1.2, "diffusivity_m2_s": 5e-7, "gas_emissivity": 0.2 },
              "cases": [{ "runs": [{ "name": "jets", "answer": { "times_s": [0, 600] }, "setup": { "duration_s": 600,
                "branches": [{ "name": "tube", "from": "a", "to": "b", "start_m": 0, "stretches": [
                  { "length_m": 200, "area_m2": 60, "perimeter_m": 30, "slope_per_mille": 0, "wall_friction": "none", "loss_at_end": [2, 2] }] }],
                "jet_fans": [{ "branch": "tube", "position_m": 50, "count": 2, "flow_each_m3_s": 30, "jet_speed_m_s": -30, "efficiency": 1, "start_s": 0 }] } }] }] }
            """;
        JsonNode predicted = JsonNode.Parse(
            File.ReadAllText(Predict("openses", scratch.Write("cases.json", Cases)))
        )!;
        Assert.Equal([0, -5], predicted["jets"]!["air_speed_m_s"]!.Numbers("tube"));
    }

    [Fact]
    public void The_program_sets_a_fire_up_from_its_file()
    {
        const string Cases = """
            { "tunnels": { "own": { "length_m": 400, "slope_per_mille": 0, "area_m2": 50, "height_m": 7, "fire_position_m": 200, "head_height_m": 1.8, "ceiling_height_m": 6,
                "wall": { "conductivity_w_m_k": 1, "density_kg_m3": 2000, "specific_heat_j_kg_k": 1000 } } },
              "tests": [{ "name": "one", "tunnel": "own", "air_c": 10, "first_speed_m_s": -1, "end_s": 100, "stations_m": [20, 260],
                "heat_release": { "times_s": [0, 30], "mw": [0, 5] }, "fans": { "from_s": 20, "at_m": 20, "times_s": [0, 40], "flow_m3_s": [0, 100] } }] }
            """;
        string[] rows = File.ReadAllLines(Predict("fires", scratch.Write("cases.json", Cases)));
        Assert.Equal(1 + 2 * 21, rows.Length);
        Assert.Equal(
            [
                "test,time_s,x_m,rise_head_k,rise_ceiling_k,air_speed_m_s",
                "one,0,20,0.000,0.000,-1.000",
                "one,100,20,0.000,0.000,2.000",
            ],
            (string[])[rows[0], rows[1], rows[21]]
        );
        Assert.True(double.Parse(rows[^1].Split(',')[4], CultureInfo.InvariantCulture) > 20);
    }

    /// <summary>From 8 to 96 MW, in air from 1.6 to 5.6 m/s. They were among the fitted data.</summary>
    [ReferenceFact]
    public void Steady_windows_of_the_Memorial_fan_tests_are_within_the_same_targets()
    {
        Dictionary<string, string>[] rows =
        [
            .. ReferenceRows("memorial/steady_downstream.csv").Where(row => row["loop"] is "301" or "302"),
        ];
        List<(double Head, double Ceiling)> errors = [];
        foreach (var window in rows.GroupBy(row => (row["test"], row["t_start_s"])))
        {
            var (smoke, time) = Steady(window.First());
            double Error(double height, Func<Dictionary<string, string>, double> measured)
            {
                double Computed(Dictionary<string, string> row) =>
                    smoke.At("tunnel", 615 + row.Number("x_downstream_m"), time, height).Temperature;
                return window.Sum(row => Math.Abs(Computed(row) - measured(row)))
                    / window.Sum(row => measured(row) - row.Number("inlet_temp_c"));
            }

            errors.Add(
                (
                    Error(1.8, row => (row.Number("temp_level_b_c") + row.Number("temp_level_c_c")) / 2),
                    Error(7, row => row.Number("temp_top_c"))
                )
            );
        }

        output.WriteLine(
            $"{errors.Count} windows. Head: {Spread(errors.Select(error => error.Head))}. "
                + $"Ceiling: {Spread(errors.Select(error => error.Ceiling))}."
        );
        Assert.All(errors, error => Assert.True(error is { Head: <= 0.55, Ceiling: <= 0.35 }, $"{error}"));
    }

    /// <summary>
    /// A known mismatch: the cells at the fire are 20 m long, and smear the end of the smoke over two or
    /// three of them.
    /// </summary>
    [ReferenceFact]
    public void The_back_layer_is_within_75_m_of_what_was_seen()
    {
        double Miss(Dictionary<string, string> row)
        {
            var (smoke, time) = Steady(row);
            double length = Enumerable
                .Range(0, 600)
                .First(metres =>
                    smoke.At("tunnel", 615 - metres, time, 7).Temperature < row.Number("inlet_temp_c") + 20
                );
            return length - Math.Clamp(length, row.Number("backlayer_min_m"), row.Number("backlayer_max_m"));
        }

        double[] misses = [.. ReferenceRows("memorial/steady_backlayer.csv").Select(Miss)];
        output.WriteLine(
            $"{misses.Count(miss => miss == 0)} of {misses.Length} within the bracket; "
                + $"misses from {misses.Min():F0} to {misses.Max():F0} m"
        );
        Assert.All(misses, miss => Assert.InRange(miss, -75, 75));
    }

    public void Dispose() => scratch.Dispose();

    private static string Spread(IEnumerable<double> errors) =>
        $"median {MathNet.Numerics.Statistics.Statistics.Median(errors):P0}, at most {errors.Max():P0}";

    private static (NetworkSmoke Smoke, double Time) Steady(Dictionary<string, string> row)
    {
        double time = (row.Number("t_start_s") + row.Number("t_end_s")) / 2;
        JsonObject test = new()
        {
            ["vehicles"] = true,
            ["air_c"] = row.Number("inlet_temp_c"),
            ["first_speed_m_s"] = 0.0,
            ["heat_release"] = new JsonObject
            {
                ["times_s"] = new JsonArray(0.0, 60.0),
                ["mw"] = new JsonArray(0.0, row.Number("hrr_mw")),
            },
        };
        AirNetwork network = FireCases.NetworkOf(
            ReferenceJson("tunnel-fires/cases.json")["tunnels"]!["memorial"]!,
            test
        );
        var fans = new ImposedFlow("tunnel", 320, [0, 60], [0, 60.4 * row.Number("upstream_velocity_m_s")]);
        return ((network with { Equipment = [fans] }).Simulate(time), time);
    }

    private string Predict(string kind, string cases)
    {
        string predicted = scratch.PathOf("predicted");
        Assert.Equal(0, Validation.Program.Main([kind, cases, predicted]));
        return predicted;
    }

    private void Score(string kind, string cases, string script, string answers)
    {
        string predicted = Predict(kind, Repository.Reference(cases));
        Outcome scored = Repository.Run(
            scratch.Folder,
            "python3",
            ScoredFactAttribute.Script(script),
            Repository.Reference(answers),
            predicted
        );
        output.WriteLine(scored.Output);
        Mentions(scored.Succeeded().Output, "targets met");
    }

    /// <summary>The scoring scripts are not part of the project. They lie beside the outside data.</summary>
    private sealed class ScoredFactAttribute : FactAttribute
    {
        public ScoredFactAttribute() =>
            Skip =
                Repository.ReferenceFolder is not null
                && File.Exists(Script("score_fires.py"))
                && Repository.HasProgram("python3")
                    ? null
                    : "Needs Python, and the scoring scripts beside the folder in RAILRISK_REFERENCE_DATA.";

        public static string Script(string name) => Repository.Reference($"../validation/{name}");
    }
}
