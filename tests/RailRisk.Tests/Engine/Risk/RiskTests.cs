namespace RailRisk.Tests;

public class RiskTests
{
    [Fact]
    public void The_curve_uses_the_whole_distribution()
    {
        var risk = new Risk([
            new("a", 1e-3, new Discrete([0, 100], [0.9, 0.1])),
            new("b", 1e-5, 10),
            new("c", 1e-6, new Exponential(50)),
        ]);
        Close(1e-2 + 1e-4 + 5e-5, risk.RiskIndex);
        Close(1e-4 + 1e-5 + 1e-6 * Math.Exp(-0.2), risk.Curve.At(10));
        Close(1e-6 * Math.Exp(-101.0 / 50), risk.Curve.At(101));
    }

    [Fact]
    public void The_area_under_the_curve_is_the_risk_index() =>
        ForAll(Gen.Select(Between(0, 1e-3), Gen.Int[0, 60]).Array[1, 9], scenarios =>
        {
            var risk = new Risk(scenarios.Select(one => new Scenario("", one.Item1, one.Item2)));
            Close(risk.RiskIndex, Enumerable.Range(1, 60).Sum(deaths => risk.Curve.At(deaths)));
        });

    [Fact]
    public void A_verdict_finds_the_worst_of_every_N() =>
        ForAll(
            Gen.Select(
                Gen.Select(Between(1e-7, 1e-4), Gen.Int[1, 300]).Array[1, 6],
                Gen.Int[1, 50],
                Gen.Int[0, 200]
            ),
            drawn =>
            {
                var (scenarios, from, span) = drawn;
                double worst = Enumerable
                    .Range(from, span + 1)
                    .Max(n =>
                        scenarios.Where(one => one.Item2 >= n).Sum(one => one.Item1)
                        * n
                        * n
                        / (1e-4 * from * from)
                    );
                Verdict verdict = new Risk(
                    scenarios.Select(one => new Scenario("", one.Item1, one.Item2))
                ).Judge(new FnCriterion("Own", [new(from, 1e-4, -2, from + span)]));
                Close(1 / worst, verdict.Margin);
                Assert.Equal(worst <= 1, verdict.IsMet);
            }
        );

    [Fact]
    public void A_smooth_curve_is_judged_where_it_touches()
    {
        // N exp(-N/50) is greatest at N = 50.
        Verdict verdict = Of(1e-5, new Exponential(50)).Judge(Criteria.KoreanRoad);
        Close(50, verdict.GoverningDeaths!.Value, 0.01);
        Close(1e-3 / (1e-5 * 50 / Math.E), verdict.Margin, 1e-4);
    }

    [Fact]
    public void Each_principle_gives_its_zones()
    {
        (Risk Risk, RiskCriterion Criterion, RiskZone Zone)[] cases =
        [
            (Of(1e-6, 10), Criteria.HongKong, RiskZone.Acceptable),
            (Of(1e-4, 10), Criteria.HongKong, RiskZone.Alarp),
            (Of(1.1e-4, 10), Criteria.HongKong, RiskZone.Intolerable),
            (Of(2e-9, 1000), Criteria.HongKong, RiskZone.Acceptable),
            (Of(2e-9, 1001), Criteria.HongKong, RiskZone.Intolerable),
            (Of(1, 9), Criteria.Dutch(1000), RiskZone.Acceptable),
            (Of(3e-5, 100), Criteria.Dutch(2000), RiskZone.Intolerable),
            (Of(3e-5, 100), Criteria.Dutch(4000), RiskZone.Acceptable),
            (Of(3e-4, 80), Criteria.R2P2, RiskZone.Intolerable),
            (Of(3e-4, 49), Criteria.R2P2, RiskZone.Alarp),
            (Of(0.02, 1), Criteria.Sweden(), RiskZone.Intolerable),
            (Of(0.02, 1), Criteria.Sweden(10), RiskZone.Alarp),
            (Of(1e-3, 10), Criteria.R2P2Individual(1000), RiskZone.Alarp),
            (Of(1e-3, 10), Criteria.Gamab(Of(1e-4, 100)), RiskZone.Acceptable),
            (Of(1e-3, 11), Criteria.Gamab(Of(1e-4, 100)), RiskZone.Intolerable),
        ];
        Assert.All(cases, one => Assert.Equal(one.Zone, one.Risk.Judge(one.Criterion).Zone));
        Close(1e-4 * 300 * 3 / 1000, Of(1e-4, 300).Judge(Criteria.Mem(1000)).Value);
    }

    [Fact]
    public void Kwaks_hazards_are_ranked_by_share()
    {
        var risk = new Risk(
            new[] { 24.4, 24.8, 27.5, 61.2 }.Select(deaths => new Scenario($"{deaths}", 1, deaths))
        );
        Assert.Equal(
            [44.4, 19.9, 18.0, 17.7],
            risk.Contributions().Select(part => Math.Round(100 * part.Share, 1))
        );
        Assert.Equal(3, Risk.EquivalentFatalities(1, 10, 200));
    }

    private static Risk Of(double frequency, Distribution deaths) => new([new("Fire", frequency, deaths)]);
}
