using System.Text.RegularExpressions;

namespace RailRisk.Tests;

/// <summary>
/// The files in fixtures/format-1 are never edited: every later release must read them whole.
/// </summary>
public sealed partial class FormatTests : IDisposable
{
    private static readonly string Manual = File.ReadAllText(Repository.PathOf("docs/study-files.md"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_survival_study_of_format_1_opens() =>
        Near(0.21418, StudyFile.Survival(Fixture("survival")).Simulate().Mortality, 1e-5);

    [Fact]
    public void An_event_tree_of_format_1_opens()
    {
        // Both fail with the power; or else two fans and the speakers do.
        double both = 0.01 + 0.99 * 0.028 * 0.05;
        Close(1e-3 * 0.5 * (both * 38 + 1 - both), StudyFile.Risk(Fixture("event-tree")).RiskIndex);
    }

    [Fact]
    public void An_assessment_of_format_1_opens_whole()
    {
        AssessmentStudy read = StudyFile.Assessment(Fixture("assessment"));
        var bore = new Tunnel
        {
            Length = 3000,
            Area = 50,
            Height = 7,
            Width = 8,
            Perimeter = 27,
            Slope = -12,
            FrictionFactor = 0.025,
            WallCoefficient = 15,
            AmbientTemperature = 12,
            PortalPressure = 5,
        };
        var events = new FireEvents
        {
            Causes = [new("collision", 0.1, IsCrash: true), new("defect", Chance.Rest)],
            Detected = 0.8,
            PutOut = 0.5,
            DriverAware = 0.95,
            DriverAwareUndetected = 0.9,
            StopsInTunnel = 0.1,
            AgainstAirflow = 0.7,
        };
        var written = new AssessmentStudy
        {
            Title = "Every table",
            Tunnel = bore with
            {
                ExitSpacing = 1500,
                ExitPositions = [400],
                ExitWidth = 1.6,
                WalkwayWidth = 1,
                Handrail = 0.08,
            },
            Trains =
            [
                new()
                {
                    Name = "Local",
                    Cars = 4,
                    People = 200,
                    TrainsPerDay = 40,
                    CarLength = 22,
                    DoorsPerCar = 2,
                    DoorWidth = 1.3,
                    StepTread = 0.25,
                    StepRiser = 0.2,
                    Speed = 25,
                    Area = 11,
                    Fire = DesignFire.TSquared(0.0469, 12, 900, 600).Spreading(2, 600),
                },
                new()
                {
                    Name = "Night",
                    Cars = 6,
                    People = 90,
                    TrainsPerDay = 2,
                    Fire = DesignFire.Tabulated([0, 600, 1800], [0, 18, 4]),
                },
            ],
            FireRate = Gamma.FromShapeAndRate(27.5, 761.8),
            Events = events with
            {
                AnnouncementWorks = read.Events.AnnouncementWorks,
                FansWork = read.Events.FansWork,
            },
            Fuel = new()
            {
                HeatOfCombustion = 25,
                CarbonMonoxideYield = 0.1,
                CarbonDioxideYield = 1.8,
                HydrogenCyanideYield = 0.005,
                SootYield = 0.1,
                ConvectiveFraction = 0.8,
                FlameRadiationFraction = 0.05,
            },
            Alarm = new()
            {
                Detector = new()
                {
                    ResponseTimeIndex = 80,
                    ActivationTemperature = 60,
                    Distance = 4,
                    UsesOriginalConstants = true,
                },
                UndetectedTime = 400,
                AnnouncedDelay = 40,
                UnannouncedDelay = 150,
                UnawareDelay = 250,
            },
            Fans = new()
            {
                Speed = 3,
                Pressure = 300,
                Delay = 30,
                RampTime = 45,
                Rule = FanRule.Uphill,
            },
            Evacuation = new()
            {
                WalkingSpeed = new Uniform(0.6, 1.3),
                PreMovement = 45,
                Occupancy = 0.8,
                Slowing = SmokeSlowing.FrantzichNilsson,
            },
            Fatality = new DoseCriterion { Limit = Dose.Probit },
            Acceptance = new FnCriterion("Operator", [new(10, 1e-4, -2, 500)], [new(10, 1e-6, -2)]),
            Unknowns = new() { FireSize = Lognormal.FromMeanAndSd(1, 0.2), WalkingSpeed = 0.9 },
            StopZones = 2,
            Resolution = new() { CellLength = 25, TimeStep = 6 },
        };
        Assert.Equal(written, read);

        // A crash always stops the train, and one power cut takes both the announcement and the fans.
        Assessment assessment = read.Assess(4);
        Close(
            0.1 * 0.5 * 0.02,
            assessment
                .Tree.Where(path =>
                    path.Is("Cause", "collision")
                    && path.Is("Announcement", "no")
                    && path.Is("Fans run", "no")
                )
                .Probability
        );
        Assert.All(assessment.Tree.Sequences.Where(path => path.Is("Fans run")), path =>
            Assert.Equal(Direction.Down, assessment.IncidentOf(path)!.Fans)
        );
    }

    [Fact]
    public void A_best_estimate_of_format_1_opens_whole()
    {
        var intercity = new Train
        {
            Name = "Intercity",
            Category = TrainCategory.B,
            Cars = 4,
            People = 100,
            TrainsPerDay = 40,
            Fire = DesignFire.TSquared(DesignFire.Medium, 10).Spreading(2, 600),
        };
        var freight = new Train
        {
            Name = "Freight",
            Cars = 10,
            People = 2,
            TrainsPerDay = 10,
            FireRate = 0.08,
            Fire = DesignFire.TSquared(DesignFire.Medium, 43),
            OtherFires = [new(DesignFire.TSquared(0.1876, 150), 0.25)],
        };
        var written = new AssessmentStudy
        {
            Assumptions = Assumptions.BestEstimate,
            Tunnel = new()
            {
                Length = 6000,
                Area = 60,
                Height = 7,
                Tracks = 2,
                RescuePoints =
                [
                    new(3000)
                    {
                        Length = 300,
                        ExitSpacing = 60,
                        PlatformWidth = 2.5,
                        Extraction = 150,
                    },
                ],
            },
            Trains = [intercity, freight],
            Traffic = new()
            {
                IsCounted = true,
                TimeToStop = 180,
                HoursPerDay = 20,
                Gap = 300,
                Wait = 480,
            },
            FireRate = 0.04,
            Events = new()
            {
                PutOut = 0.5,
                RunsOn = true,
                LosesTraction = 0.1,
                IsBraked = 0.02,
            },
            Fans = new() { Delay = 30 },
            SmokeModel = SmokeModel.Layered,
            Fuel = new()
            {
                HeatOfCombustion = 20,
                CarbonDioxideYield = 1.6,
                FlameRadiationFraction = 0.15,
            },
            Evacuation = new()
            {
                Slowing = SmokeSlowing.Fridolf,
                DoorFlow = 0.3,
                CarLeakTime = 900,
                ReducedMobility = 0.1,
                ReducedSpeed = 0.5,
                MissedExit = 0.1,
            },
            Fatality = new DoseCriterion { Form = DoseForm.Purser, Limit = Dose.Probit },
        };
        Assert.Equal(written, StudyFile.Assessment(Fixture("assessment-best-estimate")));
    }

    [Fact]
    public void The_manuals_examples_are_read() =>
        Assert.All(
            Example()
                .Matches(Manual)
                .Select(match => match.Groups[1].Value)
                .Where(text => text.StartsWith("format", StringComparison.Ordinal))
                .DefaultIfEmpty(""),
            text => Assert.NotEmpty(Views.Of(StudyFile.Parse(text, "The manual")))
        );

    /// <summary>
    /// A key that does not exist is put into every table in turn, and the reader's answer lists those that
    /// do.
    /// </summary>
    [Fact]
    public void The_manual_names_just_the_keys_that_the_readers_know()
    {
        scratch.Write("smoke.csv", "time,0\n0,0\n9,1");
        const string Start = "\n[[smoke]]\nfire_position_m = 0\n";
        string assessment = File.ReadAllText(Fixture("assessment"));
        string[] studies =
        [
            File.ReadAllText(Fixture("survival"))
                + "\n[[correlations]]\ninputs = [\"walking_speed_m_s\", \"detection_time_s\"]\nrank = 0.1\n",
            File.ReadAllText(Fixture("event-tree"))
                + "\n[common_causes.pumps]\nmembers = [\"p\", \"q\"]\nbeta = 0.1\n"
                + "each = { rate_per_hour = 1e-4, mission_hours = 2 }\n",
            assessment,
            File.ReadAllText(Fixture("assessment-network")),
            File.ReadAllText(Fixture("assessment-best-estimate")),
            $"{assessment}{Start}tables = [{{ file = \"smoke.csv\", quantity = \"soot\", "
                + $"unit = \"mg/m3\" }}]\n",
            $"{assessment}{Start}fds_devc = \"smoke.csv\"\n"
                + $"devices = {{ a = {{ quantity = \"soot\", position_m = 0 }} }}\n",
        ];
        HashSet<string> known =
        [
            .. studies.SelectMany(text =>
                TablesOf(TomlReader.Parse(text, "")).SelectMany(table => KeysAt(text, table))
            ),
        ];
        known.UnionWith([.. KeysAt(studies[0], "inputs.smoke_speed_m_s"), "if", "unless"]);
        Assert.Empty(known.Except(Quoted().Matches(Manual).Select(match => match.Groups[1].Value)));
        Assert.Empty(
            FirstCell()
                .Matches(Manual)
                .SelectMany(row => Quoted().Matches(row.Value))
                .Select(match => match.Groups[1].Value)
                .Except(known)
        );
    }

    private static string Fixture(string kind) => Repository.PathOf($"tests/fixtures/format-1/{kind}.toml");

    private static IEnumerable<string> TablesOf(TomlNode node) =>
        node.Value switch
        {
            OrderedDictionary<string, TomlNode> table => table.Values.SelectMany(TablesOf).Prepend(node.Key),
            List<TomlNode> items => items.SelectMany(TablesOf),
            _ => [],
        };

    [GeneratedRegex("```toml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"`\[*([a-z][a-z0-9_]*)\]*`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\| `[^|]*\|", RegexOptions.Multiline)]
    private static partial Regex FirstCell();

    private string[] KeysAt(string study, string table)
    {
        string path = scratch.Write("study.toml", study);
        string[] settings = table.EndsWith("smoke_speed_m_s", StringComparison.Ordinal)
            ? [$"{table}={{ zz = 1 }}"]
            : [$"{table}.zz=1".TrimStart('.')];
        Exception? refusal = Record.Exception(() =>
            study.Contains("\"survival\"", StringComparison.Ordinal) ? StudyFile.Survival(path, settings)
            : study.Contains("\"event-tree\"", StringComparison.Ordinal) ? StudyFile.Risk(path, settings)
            : (object)StudyFile.Assessment(path, settings)
        );
        return refusal?.Message.Split("The keys here are ") is [_, var list]
            ? list.TrimEnd('.').Replace(" and ", ", ", StringComparison.Ordinal).Split(", ")
            : [];
    }
}
