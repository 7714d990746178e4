namespace RailRisk.Tests;

public class SmokeTests
{
    private static readonly Tunnel Long = new()
    {
        Length = 20_000,
        Area = 60,
        Height = 7,
    };
    private static readonly TunnelFire Steady = new()
    {
        Tunnel = Long,
        Position = 10_000,
        Fire = DesignFire.Tabulated([0], [10]),
    };

    [Fact]
    public void Mass_and_heat_are_conserved_whichever_way_the_air_moves() =>
        ForAll(
            Gen.Select(Between(-30, 30), Between(-60, 60), Between(2, 60), Gen.Bool, Between(0, 600)),
            drawn =>
            {
                var (slope, pressure, peak, hasFans, start) = drawn;
                TunnelFire fire = Steady with
                {
                    Tunnel = Long with { Slope = slope, PortalPressure = pressure },
                    Fire = DesignFire.Tabulated([0], [peak]),
                    Train = new(Direction.Down, 40, 200, 10),
                    Fans = hasFans ? new() { Delay = start } : null,
                };
                var transport = new SmokeTransport(fire, 0);
                int row = Sorted.CountBelow(transport.Grid.Times, 1200);
                double time = transport.Grid.Times[row];
                double cooling = 1.2042 * 1005 * 60 / (14 * 3.8 * Math.Sqrt(60));
                double Total(Func<Conditions, double> perKilogram) =>
                    Enumerable
                        .Range(0, transport.Grid.Cells)
                        .Sum(cell => perKilogram(transport.At(row, cell)))
                    * 20
                    * 60
                    * 1.2042;
                Close(
                    peak * time / 37.5 * 0.161,
                    Total(air => air.CarbonMonoxide * 1e-6 * 28.01 / 28.96),
                    1e-4
                );
                Close(
                    0.95e6 * peak * cooling * (1 - Math.Exp(-time / cooling)),
                    Total(air => 1005 * (air.Temperature - 20)),
                    1e-3
                );
            },
            count: 30
        );

    [Fact]
    public void In_still_air_smoke_spreads_both_ways_alike()
    {
        TunnelSmoke smoke = Steady.Simulate(1800);
        Assert.True(smoke.At(10_400, 1800).CarbonMonoxide > 100);
        Close(smoke.At(10_400, 1800).CarbonMonoxide, smoke.At(9600, 1800).CarbonMonoxide, 1e-5);
        Close(
            SmokeFront.Arrival(FrontMethod.GravityCurrent, Long, Steady.Fire, 500),
            smoke.ArrivalTime(10_500, air => air.Temperature > 21),
            0.15
        );
    }

    [Fact]
    public void Above_the_critical_velocity_smoke_is_plainly_diluted_and_cools_on_its_way()
    {
        TunnelSmoke smoke = (Steady with { Fans = new() { Speed = 3 } }).Simulate(1200);
        double air = 1.2042 * 60 * 3;
        Close(1e6 * 10 / 37.5 * 0.161 / air * 28.96 / 28.01, smoke.At(11_000, 1200).CarbonMonoxide, 1e-3);
        Close(
            9.5e6 / (air * 1005) * Math.Exp(-14 * Long.Perimeter * 500 / (air * 1005)),
            smoke.At(10_500, 1200).Temperature - 20,
            0.03
        );
        Assert.Equal(0, smoke.At(9900, 1200).CarbonMonoxide);
    }

    [Fact]
    public void Smoke_that_has_left_a_portal_does_not_come_back()
    {
        TunnelSmoke smoke = (
            Steady with
            {
                Tunnel = Long with { Length = 600, PortalPressure = 40 },
                Position = 500,
                Fire = DesignFire.Tabulated([0, 60, 61], [5, 5, 0]),
                Fans = new() { Delay = 300, Pressure = 500 },
                FanDirection = Direction.Down,
            }
        ).Simulate(900);
        Assert.True(smoke.At(560, 50).Soot > 10 && smoke.AirSpeed(600) < -2);
        Assert.Equal(0, Steps.Even(300, 900, 61).Max(time => smoke.At(550, time).Soot));
    }

    [Fact]
    public void A_piston_wind_fades_as_friction_says()
    {
        TunnelSmoke smoke = (
            Steady with
            {
                Fire = Steady.Fire.Scaled(1e-6),
                Tunnel = Long with { Length = 3000 },
                Position = 2000,
                Train = new(Direction.Up, 40, 200, 10),
            }
        ).Simulate(600);
        double first = smoke.AirSpeed(0);
        double train = (1.0 / 36 + 0.02 * 200 * Math.Sqrt(10) / 50) * 36 / 25;
        double resistance = 1.5 + 0.02 * 3000 * Long.Perimeter / 240 + train;
        Assert.InRange(first, 1, 40 / (1 + Math.Sqrt((resistance - train) / train)));
        Close(first / (1 + first * resistance * 600 / (2 * 3000)), smoke.AirSpeed(600), 0.01);
    }

    [Theory]
    [InlineData(10, 2.05)]
    [InlineData(50, 3.12)]
    [InlineData(100, 3.58)]
    public void Kennedys_critical_velocity_matches_an_independent_calculation(
        double power,
        double expected
    ) =>
        Close(
            expected,
            SmokeFront.CriticalVelocity(
                new()
                {
                    Length = 854,
                    Area = 60,
                    Height = 7.9,
                    Slope = -32,
                },
                power
            ),
            0.01
        );

    [Fact]
    public void The_jets_times_are_the_integrals_of_their_speeds()
    {
        static double Integral(Func<double, double> speed) =>
            MathNet.Numerics.Integrate.OnClosedInterval(x => 1 / speed(x), 1e-9, 50);
        double plume = 16.9 * Math.Pow(10_000, 2.0 / 3) / Math.Pow(7, 5.0 / 3);
        double width = Long.Width;
        double Corridor(double x) =>
            0.114
            * Math.Sqrt(
                7 * plume * 0.37 * Math.Cbrt(7 / width) * Math.Exp(-0.16 * x / 7 * Math.Cbrt(width / 7))
            )
            * Math.Pow(7 / width, 1.0 / 6);
        Close(
            Integral(x => 0.197 * Math.Cbrt(10_000) * Math.Sqrt(7) / Math.Pow(x, 5.0 / 6)),
            SmokeFront.Arrival(FrontMethod.UnconfinedJet, Long, Steady.Fire, 50),
            1e-5
        );
        Close(Integral(Corridor), SmokeFront.Arrival(FrontMethod.ConfinedJet, Long, Steady.Fire, 50), 1e-5);
    }

    [Theory]
    [InlineData(false, 172.5)]
    [InlineData(true, 206.0)]
    public void DETACT_T2_matches_an_independent_calculation(bool original, double seconds) =>
        Close(
            seconds,
            new HeatDetector
            {
                ResponseTimeIndex = 98,
                ActivationTemperature = 57,
                Distance = 4.3,
                UsesOriginalConstants = original,
            }.ActivationTime(0.047, 4, 10),
            0.001
        );

    [ReferenceFact]
    public void Alperts_worked_examples_are_met() =>
        Assert.All(ReferenceRows("detection/alpert_worked_examples.csv"), row =>
        {
            var power = row.Number("hrr_kw") / 1000;
            var height = row.Number("ceiling_above_fire_m");
            var radius = row.Number("radius_m");
            var ambient = row.Number("ambient_c");
            if (row["expected_jet_c"].Length > 0)
            {
                Close(
                    row.Number("expected_jet_c"),
                    ambient + CeilingJet.TemperatureRise(power, height, radius),
                    0.001
                );
                return;
            }

            var detector = new HeatDetector
            {
                ResponseTimeIndex = row.Number("rti_sqrt_m_s"),
                ActivationTemperature = row.Number("activation_c"),
                Distance = radius,
            };
            Close(
                row.Number("expected_activation_s"),
                detector.SteadyActivationTime(power, height, ambient),
                0.005
            );
        });

    [ReferenceFact]
    public void Detection_under_an_open_ceiling_is_later_than_in_a_closed_room() =>
        Assert.All(ReferenceRows("detection/vettori_flat_ceiling.csv"), row => Assert.InRange(
                new HeatDetector
                {
                    ResponseTimeIndex = 55,
                    ActivationTemperature = 68,
                    Distance = row.Number("radius_m"),
                }.ActivationTime(
                    row.Number("alpha_kw_s2") * row.Number("location_factor"),
                    row.Number("ceiling_above_fire_m"),
                    row.Number("ambient_c")
                ) / row.Number("measured_first_activation_s"),
                1.1,
                2.2
            ));
}
