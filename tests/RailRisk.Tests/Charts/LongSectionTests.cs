namespace RailRisk.Tests;

public class LongSectionTests
{
    private static readonly AssessmentStudy Twin = StudyFile.Assessment(Repository.TestStudy("twin-bores"));

    [Fact]
    public void A_tunnel_shows_its_profile_shafts_fans_and_exits()
    {
        var figure = Assert.IsType<Figure>(Views.Of(Twin.Tunnel)[0]);
        Curve Named(string name) => figure.Series.OfType<Curve>().Single(curve => curve.Name == name);
        Assert.Equal([4500], Named("Shaft").X.Where(double.IsFinite).Distinct());
        Assert.Equal([300, 9200, 300, 9200], Named("Fans").X);
        Assert.Equal(27, Named("Cross-passage").X.Where(double.IsFinite).Distinct().Count());
        Mentions(
            figure.ToTable().ToString(),
            "4500         36  Shaft of 20 m², 80 m high, open",
            "9500        -24  Portal"
        );
    }

    [Fact]
    public void The_lower_edge_of_a_band_is_where_the_smoke_has_its_value()
    {
        var level = new Tunnel
        {
            Length = 2000,
            Area = 50,
            Height = 7,
        };
        TunnelSmoke smoke = new TunnelFire
        {
            Tunnel = level,
            Position = 1000,
            Fire = DesignFire.Tabulated([0], [10]),
            SmokeModel = SmokeModel.Layered,
        }.Simulate(200);
        var figure = Assert.IsType<Figure>(Views.Of(smoke)[0]);
        Curve band = figure.Series.OfType<Curve>().Single(curve => curve.Name == "> 300 ppm");
        (double X, double Y)[] edge =
        [
            .. band.X.Zip(band.Y).Take(band.X.Length / 2).Where(point => point.Second is > 0 and < 7),
        ];
        Assert.NotEmpty(edge);
        Assert.All(edge, point => Close(300, smoke.At(point.X, 200, point.Y).CarbonMonoxide, 0.03));
    }

    [Fact]
    public void Any_tunnel_and_any_network_shows_itself() =>
        ForAll(
            Gen.Select(RandomTunnels.Fires, RandomTunnels.Graphs),
            drawn =>
            {
                var (fire, network) = drawn;
                IView[] views =
                [
                    .. Views.Of(fire.Tunnel),
                    .. Views.Of(fire.Simulate(300)),
                    .. Views.Of(network),
                    .. Views.Of(network.Simulate(100)),
                ];
                Assert.All(views, view => Assert.NotEmpty(view.ToHtml()));
                Assert.True(views.Length >= 6);
            },
            count: 8
        );
}
