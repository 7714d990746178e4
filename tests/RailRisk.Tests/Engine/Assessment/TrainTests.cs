using static RailRisk.Tests.PlainStudy;

namespace RailRisk.Tests;

/// <summary>Trains that run on, freight, other trains and rescue points.</summary>
public class TrainTests
{
    private static readonly AssessmentStudy Running = Plain with
    {
        Tunnel = Plain.Tunnel with { Length = 10_000 },
        Events = new()
        {
            PutOut = 0,
            RunsOn = true,
            LosesTraction = 0.2,
            IsBraked = 0.1,
        },
        Alarm = new() { DetectionTime = 120 },
    };

    /// <summary>At 80 km/h, 4 minutes are 5,333 m and 15 are 20 km.</summary>
    [Theory]
    [InlineData(TrainCategory.A, 1 - 0.5333)]
    [InlineData(TrainCategory.B, 0)]
    public void A_train_that_keeps_running_stops_short_if_its_category_cannot_reach_the_portal(
        TrainCategory category,
        double share
    )
    {
        AssessmentStudy study = Running with { Trains = [Car with { Category = category }] };
        Close(share, ShareThatStops(study, "keeps running"), absolute: 0.005);
        Assert.Equal(share > 0, study.Assess(4).HasWarning(WarningCode.TrainStopsShort));
    }

    /// <summary>
    /// It coasts for v² / (2 (0.06 + g slope)), and does not stop on a steeper fall than 6 per mille.
    /// </summary>
    [Theory]
    [InlineData(0, 1 - 0.75)]
    [InlineData(10, (1 - 0.2846) / 2)]
    public void A_train_without_traction_coasts(double slope, double share) =>
        Close(
            share,
            ShareThatStops(Running with { Tunnel = Running.Tunnel with { Slope = slope } }, "loses traction"),
            absolute: 0.005
        );

    [Fact]
    public void A_rescue_point_takes_the_trains_that_can_still_brake_for_it()
    {
        RescuePoint point = new(5000) { Extraction = 0 };
        EventTree tree = (Running with { Tunnel = Running.Tunnel with { RescuePoints = [point] } }).ToTree();
        double brakingDistance = Math.Pow(80 / 3.6, 2) / 2;
        Close(
            0.7 * (5000 - brakingDistance) / 10_000,
            tree.Where(path =>
                path.Is("The train", "keeps running") && path.Is("Stop position", "rescue point 1")
            ).Probability,
            absolute: 0.004
        );
    }

    [Fact]
    public void The_fire_has_grown_while_the_train_ran()
    {
        Assessment assessment = Running.Assess(4);
        Incident stalled = assessment.IncidentOf(
            assessment.Tree.Sequences.First(path =>
                path.Is("The train", "keeps running") && path.Find("Burning car") is not null
            )
        )!;
        Assert.Equal(120 + 240, stalled.Lead);
        Close(DesignFire.Fast * 360 * 360 / 1000, Running.FireOf(stalled).Fire.HeatRelease(0));
    }

    [Fact]
    public void Freight_has_its_own_rate_and_sizes()
    {
        Train freight = Car with
        {
            Name = "Freight",
            TrainsPerDay = 10,
            FireRate = 3,
            OtherFires = [new(DesignFire.TSquared(1, 150), 0.25)],
        };
        Assessment assessment = (Plain with { Trains = [Car, freight] }).Assess(4);
        double large = assessment
            .Scenarios.Where(one => assessment.Study.FireOf(one.Incident).Fire.Peak == 150)
            .Sum(one => one.Frequency);
        Close(3e-6 * 10 * 2 * 365 * 5 * 0.25 * 0.05, large);
    }

    /// <summary>
    /// A train is caught if it was due within the time to stop it plus its run from the portal. With two
    /// tracks, so is one that is still on its way from the far portal.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Other_trains_are_caught_as_often_as_a_Poisson_stream_says(int tracks)
    {
        AssessmentStudy study = Plain with
        {
            Tunnel = Plain.Tunnel with { Tracks = tracks },
            Trains = [Car with { TrainsPerDay = 48, People = 10 }],
            Traffic = new()
            {
                IsCounted = true,
                TimeToStop = 200,
                HoursPerDay = 24,
                Gap = 10,
            },
            Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 1e5),
        };
        double window = 200 + 3000.0 / 30 + (tracks - 1) * 2000.0 / 30;
        Near(10 * window / 1800, study.Simulate(new("Car", 3000), 8000).DeathsInOtherTrains);
    }

    [Fact]
    public void A_large_freight_fire_harms_the_passengers_of_other_trains()
    {
        AssessmentStudy study = StudyFile.Assessment(Repository.TestStudy("benchmark-tunnel"));
        var fire = new Incident("Freight", 7000);
        Assert.True(study.Simulate(fire, 40).DeathsInOtherTrains.Lower > 2);
        Assert.InRange((study with { Traffic = new() }).Simulate(fire, 40).MeanDeaths.Value, 0, 2);
    }

    [Fact]
    public void A_rescue_point_is_safer_than_the_plain_bore_and_its_extraction_takes_its_flow()
    {
        AssessmentStudy study = StudyFile.Assessment(Repository.Study("assessment-twin-bores")) with
        {
            Traffic = new(),
        };
        var incident = new Incident("Intercity", 4800) { Lead = 400, Fans = Direction.Up };
        IncidentResult there = study.Simulate(incident, 16);
        IncidentResult without = (study with { Tunnel = study.Tunnel with { RescuePoints = [] } }).Simulate(
            incident,
            16
        );
        Assert.True(there.MeanDeaths.Upper < without.MeanDeaths.Lower / 3);
        Close(200, ((TunnelSmoke)there.Smoke).Network!.VolumeFlow("extraction", 0, 500), 0.02);
    }

    [Theory]
    [InlineData("tunnel.rescue_points=[{ position_m = 100 }]", "tunnel.rescue_points", "does not fit")]
    [InlineData("trains.Freight.fire=\"eureka\"", "trains.2.fire", "eureka-car")]
    [InlineData(
        "trains.Freight.other_fires=[{ share = 20, fire = \"eureka-car\" }]",
        "other_fires",
        "from 0 to 1"
    )]
    [InlineData("trains.Freight.category=C", "trains.2.category", "\"b\"")]
    [InlineData("assumptions=best", "assumptions", "best-estimate")]
    [InlineData("fires.runs_on=true", "stops_in_tunnel_probability", "Keep one")]
    [InlineData("fires.braked_probability=0.1", "braked_probability", "would not be used")]
    [InlineData("evacuation.reduced_mobility_fraction=5", "reduced_mobility_fraction", "from 0 to 1")]
    public void A_faulty_value_is_refused_by_key(string setting, string first, string second) =>
        Refused(() => StudyFile.Assessment(Repository.TestStudy("benchmark-tunnel"), setting), first, second);

    private static double ShareThatStops(AssessmentStudy study, string response)
    {
        EventTree tree = study.ToTree();
        return tree.Where(path =>
                path.Is("The train", response) && !path.Is("Stop position", "leaves")
            ).Probability / tree.Where(path => path.Is("The train", response)).Probability;
    }
}
