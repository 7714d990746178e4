using System.Text.RegularExpressions;

namespace RailRisk.Tests;

/// <summary>
/// The one description of the keys, against the readers, the table of inputs and the manual.
/// </summary>
public sealed partial class InputTests : IDisposable
{
    private static readonly string Awkward = Repository.TestStudy("awkward-text");

    private static readonly string[] Fixtures =
    [
        "assessment",
        "assessment-network",
        "assessment-best-estimate",
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_input_is_the_users_or_a_marked_default()
    {
        IReadOnlyList<StudyInput> inputs = StudyFile.Assessment(Awkward).Inputs();
        Assert.Equal(
            new("tunnel.length_m", "Tunnel: Length", "1400", "m", InputOrigin.User, "Drawing <b>T-104</b>"),
            At(inputs, "tunnel.length_m")
        );
        Assert.Equal(("0.7", InputOrigin.User, "=Survey(2026)"), Marked(inputs, "tunnel.walkway_width_m"));
        Assert.Equal(("150", InputOrigin.User, "Timetable"), Marked(inputs, "trains.1.people"));
        Assert.Equal(("1.4", InputOrigin.Published, "TSI"), Marked(inputs, "tunnel.exit_width_m"));
        Assert.Equal(
            ("14", InputOrigin.Fitted, "Memorial Tunnel"),
            Marked(inputs, "tunnel.wall_coefficient_w_m2_k")
        );
        Assert.Equal(("7.143", InputOrigin.Assumed, ""), Marked(inputs, "tunnel.width_m"));
        Assert.DoesNotContain(inputs, input => input.Key.StartsWith("ventilation", StringComparison.Ordinal));
    }

    [Fact]
    public void The_best_estimate_brings_defaults_of_its_own()
    {
        IReadOnlyList<StudyInput> inputs = StudyFile
            .Assessment(Awkward)
            .Under(Assumptions.BestEstimate)
            .Inputs();
        Assert.Equal(InputOrigin.User, At(inputs, "assumptions").Origin);
        Assert.Equal(("20", InputOrigin.Assumed, ""), Marked(inputs, "fuel.heat_of_combustion_mj_kg"));
        Assert.Equal("0.8", At(inputs, "fuel.convective_fraction").Value);
        Assert.Equal(
            ("0.1429", InputOrigin.Published, "a field test in Stockholm"),
            Marked(inputs, "evacuation.door_flow_per_m_s")
        );
    }

    [Fact]
    public void A_value_that_was_changed_later_is_the_users_and_loses_the_files_source()
    {
        AssessmentStudy study = StudyFile.Assessment(Awkward, "tunnel.length_m=1500");
        IReadOnlyList<StudyInput> inputs = (
            study with
            {
                Tunnel = study.Tunnel with { WalkwayWidth = 1, ExitWidth = 2 },
            }
        ).Inputs();
        Assert.Equal(("1500", InputOrigin.User, ""), Marked(inputs, "tunnel.length_m"));
        Assert.Equal(("1", InputOrigin.User, ""), Marked(inputs, "tunnel.walkway_width_m"));
        Assert.Equal(("2", InputOrigin.User, ""), Marked(inputs, "tunnel.exit_width_m"));
    }

    [Fact]
    public void A_study_made_in_CSharp_tells_its_defaults_too()
    {
        AssessmentStudy study = StudyFile.Assessment(Repository.Study("assessment-twin-bores")) with
        {
            Source = StudySource.None,
        };
        IReadOnlyList<StudyInput> inputs = study.Inputs();
        Assert.Equal(InputOrigin.User, At(inputs, "tunnel.exit_spacing_m").Origin);
        Assert.Equal(
            ("450", InputOrigin.Published, "Koralm"),
            Marked(inputs, "tunnel.rescue_points.1.length_m")
        );
        Assert.Equal("0.2", At(inputs, "trains.2.other_fires.1.share").Value);
    }

    [Fact]
    public void A_source_for_a_value_that_is_not_there_is_refused() =>
        Refused(
            () =>
                StudyFile.Assessment(
                    scratch.Write("study.toml", File.ReadAllText(Awkward) + "\"tunnel.lenght_m\" = \"Map\"\n")
                ),
            "line 28",
            "tunnel.lenght_m",
            "tunnel.length_m"
        );

    [Fact]
    public void Every_value_that_a_file_states_is_among_its_inputs()
    {
        static IEnumerable<string> Leaves(TomlNode node) =>
            node.Value switch
            {
                OrderedDictionary<string, TomlNode> table => table.Values.SelectMany(Leaves),
                List<TomlNode> items => items.SelectMany(Leaves),
                _ => [node.Key],
            };
        string[] files =
        [
            .. Directory.GetFiles(Repository.PathOf("data/studies")),
            .. Directory.GetFiles(Repository.PathOf("tests/fixtures/format-1"), "*.toml"),
        ];
        Assert.All(files, path =>
        {
            StudyText text = StudyFile.TextOf(path, [], kind: null);
            IReadOnlyList<StudyInput> inputs = StudyFile.Read(text) switch
            {
                AssessmentStudy tunnel => tunnel.Inputs(),
                SurvivalStudy survival => survival.Inputs(),
                Risk risk => risk.Tree!.Inputs(),
                var tree => ((EventTree)tree).Inputs(),
            };
            bool IsListed(string leaf) =>
                inputs.Any(input =>
                    input.Origin == InputOrigin.User
                    && $"{leaf}.".StartsWith($"{input.Key}.", StringComparison.Ordinal)
                );
            Assert.Empty(
                Leaves(text.Root()).Where(leaf => !NoInput().IsMatch(leaf) && !IsListed(leaf)).Order()
            );
        });
    }

    [Fact]
    public void Each_described_number_is_read_into_the_property_that_is_shown()
    {
        HashSet<string> tried = [];
        string withDetector = scratch.Write(
            "detector.toml",
            File.ReadAllText(Awkward) + "[alarm.detector]\n"
        );
        foreach (
            string path in Fixtures
                .Select(name => Repository.PathOf($"tests/fixtures/format-1/{name}.toml"))
                .Append(withDetector)
        )
        {
            IEnumerable<StudyInput> numbers = StudyFile
                .Assessment(path)
                .Inputs()
                .Where(input =>
                    input.Key != "tunnel.exit_positions_m" && double.TryParse(input.Value, Invariant, out _)
                );
            foreach (
                StudyInput input in numbers.Where(input =>
                    tried.Add(StudyKeys.Assessment.Find(input.Key.Split('.'))!.Pattern)
                )
            )
            {
                double present = double.Parse(input.Value, Invariant);
                string? Shown(double value)
                {
                    try
                    {
                        return StudyFile
                            .Assessment(path, $"{input.Key}={Wording.Exact(value)}")
                            .Inputs()
                            .FirstOrDefault(one => one.Key == input.Key)
                            ?.Value;
                    }
                    catch (InvalidInputException)
                    {
                        return null;
                    }
                }

                double[] others = [Math.Round(present * 0.9 + 0.011, 3), present + 1, present - 1];
                Assert.True(
                    others.Any(other => Shown(other) == Wording.Rounded(other, 10))
                        || input.Key == "tunnel.bores",
                    input.Key
                );
            }
        }

        Assert.True(tried.Count > 80, $"Only {tried.Count} keys were tried.");
    }

    [Fact]
    public void Each_default_that_is_described_as_a_number_is_the_one_that_is_used()
    {
        string[] parts =
        [
            "tunnel.bores=2",
            "tunnel.exit_spacing_m=500",
            "tunnel.shafts=[{ position_m = 300, area_m2 = 9, height_m = 20 }]",
            "tunnel.jet_fans=[{ position_m = 100, count = 2 }]",
            "tunnel.rescue_points=[{ position_m = 800 }]",
            "ventilation={}",
            "alarm.detector={}",
            "traffic.counts_other_trains=true",
            "fires.runs_on=true",
        ];
        StudyInput[] defaults =
        [
            .. StudyFile
                .Assessment(Awkward)
                .Inputs()
                .Concat(StudyFile.Assessment(Awkward, parts).Inputs())
                .Where(input => input.Origin != InputOrigin.User),
        ];
        var described = defaults
            .Select(input =>
                (input.Key, input.Value, StudyKeys.Assessment.Find(input.Key.Split('.'))!.Default)
            )
            .Where(one => double.TryParse(one.Default, Invariant, out _))
            .ToArray();
        Assert.All(described, one => Assert.Equal((one.Key, one.Default), (one.Key, one.Value)));
        Assert.True(described.DistinctBy(one => one.Key).Count() > 65);
    }

    /// <summary>With RAILRISK_RECORD set, it writes them.</summary>
    [Fact]
    public void The_manuals_tables_are_those_of_the_description()
    {
        string path = Repository.PathOf("docs/study-files.md");
        string manual = File.ReadAllText(path);
        StudyKeys[] kinds = [StudyKeys.Assessment, StudyKeys.Survival, StudyKeys.EventTree];
        HashSet<StudyKey> shown = [];
        string wanted = KeyTable()
            .Replace(manual, table =>
            {
                string[] within = table.Groups[2].Value.Split('.', StringSplitOptions.RemoveEmptyEntries);
                StudyKey[] keys =
                [
                    .. kinds
                        .Single(kind => kind.Kind == table.Groups[1].Value)
                        .All.Where(key => IsValue(key) && key.Path.SkipLast(1).SequenceEqual(within)),
                ];
                shown.UnionWith(keys);
                return $"{table.Value.Split('\n')[0]}\n{Markdown(keys)}";
            });
        if (Environment.GetEnvironmentVariable("RAILRISK_RECORD") is not null)
        {
            File.WriteAllText(path, wanted);
        }

        Assert.Equal(wanted, manual);
        Assert.Empty(
            kinds.SelectMany(kind => kind.All).Where(IsValue).Except(shown).Select(key => key.Pattern)
        );
    }

    private static System.Globalization.CultureInfo Invariant =>
        System.Globalization.CultureInfo.InvariantCulture;

    private static bool IsValue(StudyKey key) =>
        (key.Unit + key.Default + key.Note + key.Property).Length > 0;

    private static string Markdown(StudyKey[] keys)
    {
        bool hasDefaults = keys.Any(key => key.Default.Length > 0);
        string Row(StudyKey key)
        {
            string fallback =
                Wording.WithUnit(key.Default, key.Basis) + (key.BestBasis.Length > 0 ? " †" : "");
            string meaning = $"{Wording.WithUnit(key.Label, key.Unit)}. {key.Note}".Trim();
            return $"| `{key.Path[^1]}` | {(hasDefaults ? $"{fallback} | " : "")}{meaning} |\n";
        }

        return (
                hasDefaults
                    ? "| Key | Default | Meaning |\n|---|---|---|\n"
                    : "| Key | Meaning |\n|---|---|\n"
            ) + string.Concat(keys.Select(Row));
    }

    private static StudyInput At(IReadOnlyList<StudyInput> inputs, string key) =>
        inputs.Single(input => input.Key == key);

    private static (string, InputOrigin, string) Marked(IReadOnlyList<StudyInput> inputs, string key) =>
        (At(inputs, key).Value, At(inputs, key).Origin, At(inputs, key).Source);

    [GeneratedRegex(@"^(format|kind|title|published\..*|(initiator|events\.\d+)\.name)$")]
    private static partial Regex NoInput();

    [GeneratedRegex(@"<!-- keys: (\S+) ?(\S*) -->\n(\|.*\n)*")]
    private static partial Regex KeyTable();
}
