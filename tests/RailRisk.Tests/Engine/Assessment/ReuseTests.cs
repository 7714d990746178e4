namespace RailRisk.Tests;

/// <summary>What is kept from one assessment to the next changes its time, and never its result.</summary>
public class ReuseTests
{
    private static readonly AssessmentStudy Design = StudyFile.Assessment(
        Repository.Study("assessment-design")
    );

    [Theory]
    [InlineData("tunnel.walkway_width_m=1.3", false)]
    [InlineData("tunnel.exit_spacing_m=400", false)]
    [InlineData("alarm.detection_time_s=60", false)]
    [InlineData("evacuation.smoke_slowing=fridolf", false)]
    [InlineData("fuel.flame_radiation_fraction=0.3", false)]
    [InlineData("fatality.dose_form=fds", false)]
    [InlineData("fires.detected_probability=0.2", false)]
    [InlineData("trains.Intercity.people=600", false)]
    [InlineData("fuel.co_yield=0.3", true)]
    [InlineData("tunnel.area_m2=40", true)]
    public void A_reassessment_is_the_same_as_a_fresh_one(string setting, bool needsSmoke)
    {
        foreach (string model in new[] { "parcels", "layered" })
        {
            AssessmentStudy Read(params string[] more) =>
                StudyFile.Assessment(
                    Repository.Study("assessment-design"),
                    [$"numerics.smoke_model={model}", .. more]
                );
            Assessment again = Read().Assess(16).Reassess(Read(setting));
            Assessment fresh = Read(setting).Assess(16);
            Assert.Equal((fresh.RiskIndex, needsSmoke), (again.RiskIndex, again.FiresComputed > 0));
            Assert.Equal(fresh.Warnings, again.Warnings);
        }
    }

    [Fact]
    public void Of_two_bores_the_walkway_needs_no_smoke_but_the_passages_do()
    {
        AssessmentStudy twin = Design with { Tunnel = Design.Tunnel with { Bores = 2 }, StopZones = 1 };
        Assessment first = twin.Assess(4);
        Assert.Equal(
            0,
            first.Reassess(twin with { Tunnel = twin.Tunnel with { WalkwayWidth = 1.2 } }).FiresComputed
        );
        Assert.Equal(
            first.FiresComputed,
            first.Reassess(twin with { Tunnel = twin.Tunnel with { ExitWidth = 2 } }).FiresComputed
        );
    }

    [Fact]
    public void Focused_samples_are_unbiased_and_at_least_three_times_as_precise_for_each_evacuation()
    {
        using var monitor = new WorkMonitor("", null, default);
        Assessment[] Runs(bool isEven) =>
            [
                .. Enumerable
                    .Range(1, 60)
                    .Select(seed => new Assessment(
                        AssessmentPipeline.Run(Design, new(32, seed) { IsEven = isEven }, monitor)
                    )),
            ];
        static Estimate MeanOf(Assessment[] runs) =>
            Intervals.MeanOf([.. runs.Select(run => run.RiskIndex.Value)]);
        static double Cost(Assessment[] runs) =>
            runs.Average(run => run.Evacuations) * Math.Pow(MeanOf(runs).StandardError, 2);
        Assessment[] even = Runs(isEven: true);
        Assessment[] focused = Runs(isEven: false);
        Near(MeanOf(focused).Value, MeanOf(even));
        Assert.True(3 * Cost(focused) < Cost(even));
    }

    [Fact]
    public void Sampling_stops_at_the_error_that_is_asked()
    {
        Assessment rough = Design.AssessWithin(0.05);
        Assessment fine = Design.AssessWithin(0.005);
        Assert.InRange(fine.RiskIndex.StandardError / fine.RiskIndex.Value, 0.0005, 0.005);
        Assert.True(rough.Evacuations < fine.Evacuations / 4 && fine.FiresComputed == rough.FiresComputed);
        Refused(() => Design.AssessWithin(5), "relative error", "0.5");
    }

    [Fact]
    public void The_bucket_sort_sorts_keys_however_they_bunch() =>
        ForAll(Gen.Select(Between(0, 1).Array[0, 400], Between(0, 60)), drawn =>
        {
            double[] original = [.. drawn.Item1.Select(key => Math.Round(Math.Pow(key, drawn.Item2), 12))];
            double[] keys = [.. original];
            int[] items = [.. Enumerable.Range(0, keys.Length)];
            new BucketSort(400).Sort(keys, items);
            Assert.Equal(original.Order(), keys);
            Assert.Equal(keys, items.Select(item => original[item]));
            Assert.Equal(items.Length, items.Distinct().Count());
        });

    [Fact]
    public void Cells_that_grow_far_from_the_fire_leave_the_smoke_near_it()
    {
        AssessmentStudy study = StudyFile.Assessment(Repository.TestStudy("benchmark-tunnel"));
        AirNetwork graded = study.FireOf(new("Intercity", 3000)).ToNetwork();
        AirNetwork even = graded with
        {
            Ducts = [.. graded.Ducts.Select(duct => duct with { Grading = Grading.Even })],
        };
        static double CarbonMonoxide(NetworkSmoke smoke) =>
            Steps
                .Even(2300, 3700, 29)
                .Sum(position => smoke.At("up bore", position, 1800, 1.8).CarbonMonoxide);
        NetworkSmoke coarse = graded.Simulate(1800);
        NetworkSmoke fine = even.Simulate(1800);
        Close(CarbonMonoxide(fine), CarbonMonoxide(coarse), 0.03);
        Assert.True(coarse.History.Mesh.End < fine.History.Mesh.End / 2);
    }
}
