namespace RailRisk.Tests;

/// <summary>Expected percentages were computed independently with SciPy.</summary>
public class SurvivalTests
{
    private static readonly SurvivalStudy Kwak = StudyFile.Survival(Repository.Study("survival-kwak"));

    [Theory]
    [InlineData(250, 14.97, 16.16)]
    [InlineData(500, 23.34, 28.27)]
    [InlineData(1000, 28.16, 45.09)]
    [InlineData(2000, 25.45, 68.01)]
    [InlineData(3000, 21.418, 81.95)]
    public void Mortality_matches_under_both_criteria(double distance, double published, double overtakes)
    {
        SurvivalStudy study = Kwak with { EscapeDistance = distance };
        Near(published / 100, study.Simulate(4_000_000).Mortality, 5e-5);
        Near(
            overtakes / 100,
            (study with { Criterion = SurvivalCriterion.SmokeOvertakes }).Simulate(4_000_000).Mortality,
            5e-5
        );
    }

    [Fact]
    public void The_default_run_contains_the_exact_values()
    {
        Assert.True(Kwak.Simulate().Mortality.Contains(0.21418));
        Assert.True(
            (Kwak with { Criterion = SurvivalCriterion.SmokeOvertakes }).Simulate().Mortality.Contains(0.8195)
        );
    }

    [Theory]
    [InlineData(SamplingMethod.MonteCarlo)]
    [InlineData(SamplingMethod.LatinHypercube)]
    [InlineData(SamplingMethod.Sobol)]
    public void Intervals_cover_the_exact_mortality_about_95_times_in_100(SamplingMethod method) =>
        Assert.InRange(
            Enumerable
                .Range(1, 1000)
                .Count(seed =>
                    Kwak.Simulate(
                            new SimulationOptions
                            {
                                Samples = 16_384,
                                Seed = seed,
                                Method = method,
                                Threads = 1,
                            }
                        )
                        .Mortality.Contains(0.21418)
                ),
            929,
            971
        );

    [Fact]
    public void Sobol_sampling_needs_a_tenth_of_the_samples_for_an_error_of_one_in_ten_thousand()
    {
        double plain = 0.21418 * (1 - 0.21418) / 1e-8;
        double[] errors =
        [
            .. Enumerable
                .Range(1, 20)
                .Select(seed =>
                    Kwak.Simulate((long)(plain / 10), seed, SamplingMethod.Sobol).Mortality.Value - 0.21418
                ),
        ];
        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0, 1e-4);
    }

    [Fact]
    public void The_six_cases_match_and_the_papers_mismatches_show()
    {
        SurvivalComparison comparison = StudyFile
            .PublishedSurvival(Repository.Study("survival-kwak"))
            .Compare();
        Assert.All(comparison.Rows.Zip([21.418, 6.285, 16.556, 11.507, 0.0009, 0]), pair =>
            Near(pair.Second / 100, pair.First.Computed, 1e-5)
        );
        Assert.Equal([true, false, false, true, false, true], comparison.Rows.Select(row => row.Agrees));
        Near(
            0.2081,
            StudyFile.PublishedSurvival(Repository.Study("survival-choi")).Compare().Rows[0].Computed,
            5e-5
        );
    }

    [Fact]
    public void With_nothing_random_the_times_are_those_of_a_hand_calculation()
    {
        SurvivalResult result = Kwak.OnlyRandom().Simulate();
        Close(420 + 900 + (3000 - 0.5 * 900) / 2.5, result.RequiredTime.Mean.Value);
        Close(1200 + 3000 / 2.0, result.AvailableTime.Mean.Value);
        Assert.Equal((0, 1), (result.Mortality.Upper, result.MeetRescuers.Value));
    }

    [Fact]
    public void Smoke_overtakes_agrees_with_following_both_second_by_second() =>
        ForAll(Between(0.05, 1).Array[8], u =>
        {
            double distance = 2000 * u[0];
            double walk = 2 * u[1];
            double leave = 600 * u[2];
            double rescue = 1000 * u[3];
            double flashover = 1800 * u[4];
            double smoke = 3 * u[5];
            double rescuers = 3 * u[6];
            double assisted = 3 * u[7];
            double position = 0;
            double lead = double.MaxValue;
            bool met = false;
            for (double time = 0; position < distance; time += 0.1)
            {
                lead = Math.Min(lead, flashover + position / smoke - time);
                met |= time >= leave + rescue && position >= distance - rescuers * (time - leave - rescue);
                position += time < leave ? 0 : 0.1 * (met ? assisted : walk);
            }

            var study = new SurvivalStudy
            {
                Criterion = SurvivalCriterion.SmokeOvertakes,
                EscapeDistance = distance,
                WalkingSpeed = walk,
                DetectionTime = leave,
                RescueArrival = rescue,
                FlashoverTime = flashover,
                SmokeSpeed = smoke,
                RescuerSpeed = rescuers,
                AssistedSpeed = assisted,
            };
            Close(lead, study.Simulate().Margin.Mean.Value, 0, 5);
        });

    [Fact]
    public void A_stop_in_a_tunnel_is_a_walk_to_the_nearer_portal() =>
        Assert.Equal(
            (Kwak with { EscapeDistance = 1000 }).Simulate().Mortality,
            Kwak.InTunnel(4000, 0.75).Simulate().Mortality
        );

    [Fact]
    public void Negative_speeds_are_refused_with_the_cure() =>
        Refused(
            () => (Kwak with { WalkingSpeed = new Normal(0.5, 0.4) }).Simulate(),
            "Walking speed",
            "10.6 %",
            "min = 0"
        );
}
