namespace RailRisk.Tests;

/// <summary>Whole tunnels give what release 0.1 gave.</summary>
public class ReleasedAssessmentTests
{
    /// <summary>How far an assessment may lie from the release's, as a share of it.</summary>
    private const double Bound = Recording.Rounding;

    [Theory]
    [InlineData("assessment-design")]
    [InlineData("assessment-yoo")]
    [InlineData("assessment-yoon")]
    [InlineData("format-1-assessment")]
    public void A_study(string name)
    {
        using var monitor = new WorkMonitor("", null, default);
        var even = new Assessment(
            AssessmentPipeline.Run(Read(name), new(32, seed: 1) { IsEven = true }, monitor)
        );
        // Doses are summed in single precision. Of Yoo's 4 million people, that tips one or two over their
        // limit.
        Recording.Matches(name, Summary(even), name == "assessment-yoo" ? 1e-4 : Bound);

        // Focused samples are other samples, so they agree only within the error.
        Assessment focused = Read(name).Assess(seed: 1);
        Near(even.RiskIndex.Value, focused.RiskIndex, 4 * even.RiskIndex.StandardError);
        Assert.Equal(even.Verdict.Zone, focused.Verdict.Zone);
    }

    [Theory]
    [InlineData("frantzich-nilsson", "evacuation.smoke_slowing=frantzich-nilsson")]
    [InlineData("fridolf", "evacuation.smoke_slowing=fridolf")]
    [InlineData(
        "flames",
        "fuel.flame_radiation_fraction=0.3",
        "fuel.hcn_yield=0.01",
        "ventilation.rule=either-way"
    )]
    [InlineData("fds-probit", "fatality.dose_form=fds", "fatality.dose_limit=probit")]
    [InlineData("front", "fatality.criterion=smoke-front")]
    [InlineData("front-at-exit", "fatality.criterion=smoke-front", "fatality.front_at_exit_only=true")]
    [InlineData("gravity-current", "fatality.criterion=smoke-front", "fatality.front_method=gravity-current")]
    [InlineData("confined-jet", "fatality.criterion=smoke-front", "fatality.front_method=confined-jet")]
    public void The_design_example_under_another_model(string name, params string[] settings) =>
        Recording.Matches(
            $"assessment-design-{name}",
            Summary(Read("assessment-design", settings).Assess(samples: 4, seed: 7)),
            Bound
        );

    [Fact]
    public void One_incident()
    {
        AssessmentStudy study = Read("assessment-yoo");
        var incident = new Incident(study.Trains[0].Name, 1500) { Fans = Direction.Down };
        IncidentResult result = study.Simulate(incident, samples: 8, seed: 3);
        Recording.Matches(
            "incident",
            new
            {
                result.AlarmTime,
                result.MeanDeaths,
                DeathsPerCar = result.DeathsPerCar.Select(deaths => deaths.Value),
                People = result
                    .Evacuees.Where((_, index) => index % 50 == 0)
                    .Select(person => new[] { person.RequiredTime, person.Path[^1].Dose }),
                Air = Steps.Even(500, 2000, 4).Select(position => result.Smoke.At(position, 600)),
                result.Warnings,
            },
            Bound
        );
    }

    [Fact]
    public void Bands_options_and_the_exit_search()
    {
        AssessmentStudy study = Read("assessment-design");
        RiskBands bands = study.Bands(draws: 20, samples: 4, seed: 5);
        Assessment assessment = study.Assess(samples: 4, seed: 5);
        var fans = new DesignOption("Fans", study with { Fans = new() }, Cost: 2, YearlyCost: 0.1);
        DesignResult option = assessment.Compare([fans], new() { ValueOfLife = 3 }).Results[0];
        ExitSearch search = assessment.WidestExitSpacing(RiskZone.Acceptable);
        Recording.Matches(
            "decisions",
            new
            {
                Draws = bands.RiskIndex.Values,
                bands.ProbabilityOfMeeting,
                bands.Ranking,
                BandWarnings = Released(bands),
                option.RiskRemoved,
                option.CostPerLife,
                option.IsPracticable,
                search.Spacing,
                Trials = search.Trials.Select(trial =>
                    new[] { trial.Spacing, trial.Assessment.RiskIndex.Value }
                ),
                SearchWarnings = Released(search),
            },
            Bound
        );
    }

    private static AssessmentStudy Read(string name, params string[] settings) =>
        StudyFile.Assessment(Recording.Study(name), settings);

    private static object Summary(Assessment assessment) =>
        new
        {
            assessment.RiskIndex,
            assessment.Verdict.Zone,
            assessment.Verdict.GoverningDeaths,
            assessment.Verdict.Margin,
            Scenarios = assessment.Risk.Scenarios.Count,
            Frequencies = new[] { 1, 3, 10, 30, 100, 300 }.Select(deaths => assessment.Frequency(deaths)),
            ByCar = assessment.Risk.Contributions("Burning car", "Direction"),
            Warnings = Released(assessment),
        };

    /// <summary>All but the warning that the papers leave effects out, which every such study has.</summary>
    private static string[] Released(IHasWarnings result)
    {
        Assert.True(result.HasWarning(WarningCode.EffectsLeftOut));
        return
        [
            .. result
                .CodedWarnings.Where(warning => warning.Code != WarningCode.EffectsLeftOut)
                .Select(warning => warning.Text),
        ];
    }
}
