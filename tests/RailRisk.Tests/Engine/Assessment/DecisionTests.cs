namespace RailRisk.Tests;

public class DecisionTests
{
    /// <summary>
    /// One car, whose 10 people all die: 1e-3 fires a year, and every result in closed form.
    /// </summary>
    private static readonly AssessmentStudy Lethal = new()
    {
        Tunnel = new()
        {
            Length = 1000,
            Area = 60,
            Height = 7,
        },
        Trains =
        [
            new()
            {
                Name = "Car",
                Cars = 1,
                People = 10,
                TrainsPerDay = 1e3 / 730,
                Fire = DesignFire.TSquared(DesignFire.Fast, 10),
            },
        ],
        FireRate = 1,
        Events = new() { PutOut = 0, StopsInTunnel = 1 },
        Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 1e5),
        StopZones = 1,
    };

    [Fact]
    public void Bands_follow_the_unknowns_and_leave_the_variation_inside_the_curve()
    {
        RiskBands bands = (Lethal with { FireRate = new Uniform(0, 0.4) }).Bands(400);
        Close(0.95 * 0.4e-3, bands.Frequency(10).Quantile(0.95).Value, 0.01);

        // Hong Kong allows 1e-4 a year at N = 10, and that is a quarter of the rate's range.
        Close(0.25, bands.ProbabilityOfMeeting.Value, 0.02);
        Refused(
            () => (Lethal with { Evacuation = new() { Occupancy = new Uniform(0, 1) } }).Bands(),
            "Nothing in this study is uncertain"
        );
    }

    [Fact]
    public void The_widest_unknown_ranks_first_and_an_idle_one_last()
    {
        RiskBands bands = (
            Lethal with
            {
                FireRate = Lognormal.FromMuAndSigma(0, 0.3),
                Events = Lethal.Events with { PutOut = new Uniform(0, 1) },
                Unknowns = new() { WalkingSpeed = new Uniform(0.9, 1.1) },
            }
        ).Bands(200, samples: 4);
        Assert.Equal(
            [("Put out", -1), ("Fire rate", 1)],
            bands.Ranking.Take(2).Select(one => (one.Name, Math.Sign(one.Coefficient.Value)))
        );
        Near(0, bands.Ranking[2].Coefficient);
    }

    [Fact]
    public void Cost_per_life_is_discounted_and_the_frontier_drops_what_is_beaten()
    {
        AssessmentStudy PutOut(double share) =>
            Lethal with
            {
                Events = Lethal.Events with { PutOut = share },
            };
        DesignComparison comparison = Lethal
            .Assess(4)
            .Compare(
                [
                    new("Half", PutOut(0.5), Cost: 0.2, YearlyCost: 0.01),
                    new("Dear", PutOut(0.4), Cost: 5),
                    new("Most", PutOut(0.9), Cost: 6),
                    new("Idle", Lethal, Cost: 0.1),
                ],
                new()
                {
                    ValueOfLife = 3,
                    DiscountRate = 0.05,
                    Years = 30,
                }
            );
        double annuity = (1 - Math.Pow(1.05, -30)) / 0.05;
        Close((0.2 + 0.01 * annuity) / (0.005 * annuity), comparison.Results[0].CostPerLife!.Value);
        Assert.Equal(
            [(true, true), (false, false), (false, true), (false, false)],
            comparison.Results.Select(one => (one.IsPracticable, one.IsOnFrontier))
        );
        Assert.Null(comparison.Results[3].CostPerLife);
    }

    [Fact]
    public void Common_random_numbers_sharpen_a_small_difference()
    {
        Assessment start = StudyFile.Assessment(Repository.Study("assessment-design")).Assess();
        Estimate removed = start
            .Compare(
                [new("Sooner", start.Study with { Alarm = start.Study.Alarm with { AnnouncedDelay = 55 } })],
                new() { ValueOfLife = 1 }
            )
            .Results[0]
            .RiskRemoved;
        Assert.True(
            removed.Lower > 0 && removed.StandardError < start.RiskIndex.StandardError / 4,
            $"{removed} against {start.RiskIndex}"
        );
    }

    [Fact]
    public void The_widest_spacing_is_the_longest_walk_that_the_dose_allows()
    {
        // At this CO the dose is 0.3 after 300 s, so at 1 m/s a spacing of 250 m is safe and one of 333 m is
        // not.
        AssessmentStudy study = Lethal with
        {
            Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, Math.Pow(0.3 / 5 / 2.764e-5, 1 / 1.036)),
            Fatality = new DoseCriterion { Form = DoseForm.Fds },
            Alarm = new() { DetectionTime = 0, AnnouncedDelay = 0 },
            Evacuation = new() { WalkingSpeed = 1, PreMovement = 0 },
        };
        ExitSearch search = study.Assess(200).WidestExitSpacing(RiskZone.Acceptable);
        Assert.Equal(250, search.Spacing);
        Assert.Equal(
            [(1000, 1), (500, 2), (200, 1)],
            search
                .Trials.Where(trial => trial.Rules.Count > 0)
                .Select(trial => (trial.Spacing, trial.Rules.Count))
        );
        Assert.Null(Lethal.Assess(4).WidestExitSpacing().Spacing);
    }
}
