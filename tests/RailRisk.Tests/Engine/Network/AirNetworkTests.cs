namespace RailRisk.Tests;

/// <summary>Cold air and mixed smoke in networks, against closed forms.</summary>
public class AirNetworkTests
{
    private const double Density = 353 / 293.15;

    /// <summary>With D = 8 m, 2 km of it lose 0.5 + 1 + 0.02 x 2000 / 8 velocity heads.</summary>
    private const double Heads = 6.5;

    private static readonly CrossSection Section = new(60, 7) { Perimeter = 30 };
    private static readonly AirNetwork Tube = new()
    {
        Ducts = [new("bore", "west", "east", [new(2000, Section)])],
        Portals = [new("west"), new("east")],
    };
    private static readonly JetFanGroup Jets = new("bore", 1500, new(4)) { Timing = new() { RunUp = 0 } };
    private static readonly AirNetwork Blown = Tube with
    {
        Equipment = [new ImposedFlow("bore", 10, [0], [180])],
        IsFullyMixed = true,
    };

    [Fact]
    public void A_portal_pressure_has_its_steady_wind_from_the_start() =>
        Close(Math.Sqrt(2 * 30 / (Density * Heads)), Speed(Windy(Tube, 30), 0), 1e-4);

    [Fact]
    public void A_constant_push_brings_the_air_up_to_speed_as_a_hyperbolic_tangent()
    {
        AirNetwork pushed = Tube with
        {
            Equipment = [new DuctFan("bore", 700, new([0, 1], [30, 30])) { Timing = new() { RunUp = 0 } }],
        };
        double final = Math.Sqrt(2 * 30 / (Density * Heads));
        Assert.All([30, 100, 300], time =>
            Close(final * Math.Tanh(time * 30 / (Density * 2000 * final)), Speed(pushed, time), 0.005)
        );
    }

    /// <summary>Their push, 4 x 30 x 0.8 (30 - u) / 60, meets the loss.</summary>
    [Fact]
    public void Jet_fans_lose_thrust_with_speed_and_can_be_reversed()
    {
        double steady = (-1.6 + Math.Sqrt(1.6 * 1.6 + 2 * Heads * 48)) / Heads;
        AirNetwork reversed = Tube with
        {
            Equipment =
            [
                Jets with
                {
                    Timing = new()
                    {
                        Start = 100,
                        Reversal = 1500,
                        Stop = 3000,
                    },
                },
            ],
        };
        Assert.Equal(0, Speed(reversed, 95));
        Close(steady, Speed(reversed, 1450), 1e-3);
        Close(-steady, Speed(reversed, 2950), 1e-3);

        // Coasting, 1 / u grows by heads / 2 L each second. They stop over about 17 s.
        Close(-1 / (1 / steady + Heads / 4000 * (600 - 17)), Speed(reversed, 3600), 0.01);
    }

    [Fact]
    public void Hot_gas_weakens_jet_fans_and_is_warned_of()
    {
        AirNetwork burning = Tube with
        {
            Fire = new("bore", 1450, DesignFire.Tabulated([0], [60])),
            Equipment = [Jets with { Timing = new() { Start = -600 } }],
        };
        AirNetwork unweakened = burning with
        {
            Equipment =
            [
                Jets with
                {
                    Timing = new() { Start = -600 },
                    IsWeakenedByHeat = false,
                },
            ],
        };
        Assert.InRange(Speed(burning, 900) / Speed(unweakened, 900), 0.55, 0.85);
        Assert.True(burning.Simulate(900).HasWarning(WarningCode.FansTooHot));
        Assert.False(
            (burning with { Fire = burning.Fire with { Position = 1800 } })
                .Simulate(900)
                .HasWarning(WarningCode.FansTooHot)
        );
    }

    /// <summary>The legs lose 0.5 + 1.25 and 0.5 + 3.75 heads at one pressure, and the shaft 1 + 5.</summary>
    [Fact]
    public void A_shaft_fan_works_on_its_curve_and_the_legs_share_its_flow_by_their_resistance()
    {
        var curve = new FanCurve([0, 100, 200, 300], [1800, 1600, 1000, 0]);
        var shaft = new Stretch(80, new(20, 5))
        {
            Slope = 1000,
            FrictionFactor = 0,
            EndLoss = new(5, 5),
        };
        NetworkSmoke air = new AirNetwork
        {
            Ducts =
            [
                Tube.Ducts[0] with
                {
                    Joints = [new("foot", 500)],
                },
                new("shaft", "foot", "top", [shaft]),
            ],
            Portals = [new("west"), new("east"), new("top")],
            Equipment = [new DuctFan("shaft", 40, curve)],
            HasTeeLosses = false,
        }.Simulate(3000);

        double westShare = 1 / (1 + Math.Sqrt(1.75 / 4.25));
        double lossPerFlowSquared = Density / 2 * (6.0 / (20 * 20) + 1.75 * Math.Pow(westShare / 60, 2));
        double flow = Math.Sqrt(1800 / (0.02 + lossPerFlowSquared));
        Close(1800 - 0.02 * 150 * 150, curve.Pressure(150));
        Close(flow, air.VolumeFlow("shaft", 10, 3000), 1e-3);
        Close(westShare * flow, air.VolumeFlow("bore", 100, 3000), 1e-3);
        Close((westShare - 1) * flow, air.VolumeFlow("bore", 1500, 3000), 1e-3);
    }

    [Fact]
    public void A_door_is_an_orifice_when_it_is_open_and_when_it_leaks()
    {
        var door = new Door("bore", 1000)
        {
            Width = 3,
            LeakageArea = 0.5,
            Opens = 100,
            Shuts = 1000,
        };
        AirNetwork network = Windy(Tube, 50) with { Equipment = [door] };
        double openHeads = Heads + Math.Pow(60 / (0.6 * 6) - 1, 2);
        double open = Math.Sqrt(2 * 50 / (Density * openHeads));
        double leak = Math.Sqrt(2 * 50 / (Density * (openHeads + Math.Pow(60 / (0.6 * 0.5), 2))));
        Close(leak, Speed(network, 50), 1e-3);
        Close(open, Speed(network, 950), 1e-3);
        Close(leak, Speed(network, 1100), 1e-3);
    }

    /// <summary>The train's ends, its skin and the wall beside it, at a blockage of 1/6.</summary>
    [Fact]
    public void A_standing_train_checks_the_wind_and_a_long_run_drags_the_air_along()
    {
        const double Gap = 5.0 / 6;
        double tailDrag = 0.029 / Math.Sqrt(0.023 * 200 * 12 / 80);
        double ends = 0.5 / 6 + (1.0 / 6 + tailDrag) / 6 / (Gap * Gap);
        double onTrain = ends + 0.023 * 12 * 200 / (4 * 50) / (Gap * Gap);
        double wall = 0.02 * 200 / 8;
        var standing = new TrainRun
        {
            Route = ["bore"],
            NosePosition = 900,
            Times = [-3000],
            Speeds = [0],
            Length = 200,
            Perimeter = 12,
        };
        double heads = Heads - wall + wall / Math.Pow(Gap, 3) + onTrain;
        Close(
            Math.Sqrt(2 * 30 / (Density * heads)),
            Speed(Windy(Tube, 30) with { Trains = [standing] }, 0),
            1e-3
        );

        AirNetwork hauled = Tube with
        {
            Ducts = [Tube.Ducts[0] with { Stretches = [new(100_000, Section)] }],
            Trains = [standing with { Times = [0], Speeds = [10] }],
        };
        double Imbalance(double air)
        {
            double inGap = (air - 10.0 / 6) / Gap;
            return onTrain * Math.Pow(10 - air, 2)
                - (251.5 - wall) * air * air
                - wall / Gap * inGap * Math.Abs(inGap);
        }

        Close(
            MathNet.Numerics.RootFinding.Brent.FindRoot(Imbalance, 0, 10),
            Speed(hauled with { Resolution = new() { CellLength = 200 } }, 9000),
            2e-3
        );
    }

    [Fact]
    public void Two_trains_that_meet_cancel_and_two_that_follow_add()
    {
        var up = new TrainRun
        {
            Route = ["bore"],
            NosePosition = 0,
            Times = [0],
            Speeds = [30],
            Length = 200,
        };
        double alone = Speed(Tube with { Trains = [up] }, 50);
        Close(
            0,
            Speed(
                Tube with
                {
                    Trains = [up, up with { Direction = Direction.Down, NosePosition = 2000 }],
                },
                50
            ),
            absolute: 1e-4
        );
        Assert.InRange(
            Speed(Tube with { Trains = [up, up with { NosePosition = -400 }] }, 50) / alone,
            1.3,
            2
        );
    }

    [Fact]
    public void A_route_may_run_against_the_way_of_its_ducts()
    {
        var train = new TrainRun
        {
            Route = ["bore"],
            NosePosition = -100,
            Times = [0],
            Speeds = [30],
            Length = 200,
        };
        AirNetwork halves = Tube with
        {
            Ducts =
            [
                new("a", "west", "middle", [new(700, Section)]),
                new("b", "east", "middle", [new(1300, Section)]),
            ],
            Trains = [train with { Route = ["a", "b"] }],
        };
        Close(-Speed(Tube with { Trains = [train] }, 60), halves.Simulate(60).AirSpeed("b", 100, 60), 1e-4);
    }

    [Fact]
    public void Just_past_a_fire_the_gas_has_its_heat_and_its_fumes()
    {
        Fuel fuel = new() { ConvectiveFraction = 1 };
        AirNetwork network = Blown with
        {
            Fire = new("bore", 510, DesignFire.Tabulated([0], [10])) { Fuel = fuel },
            SmokeEmissivity = 0,
        };
        Conditions gas = network.Simulate(600).MeanAt("bore", 530, 600);
        Close(10e6 / (Density * 180 * 1005), gas.Temperature - 20, 0.05);
        Close(10 / 37.5 * 0.161 / (Density * 180) * 28.96 / 28.01 * 1e6, gas.CarbonMonoxide, 1e-3);
    }

    /// <summary>A constant flux q warms a half space by 2 q √(t / π) / e (Carslaw and Jaeger).</summary>
    [Fact]
    public void Walls_warm_as_a_half_space()
    {
        var wall = new WallResponse(new());
        wall.SetStep(1);
        double[] modes = new double[WallResponse.Modes];
        for (int time = 1; time <= 86_400; time++)
        {
            modes = [.. modes.Select((mode, index) => mode * wall.Kept[index] + 1000 * wall.Gain[index])];
            if (time % 60 == 0)
            {
                Close(
                    2 * 1000 * Math.Sqrt(time / Math.PI) / Math.Sqrt(1.2 * 2000 * 1200),
                    modes.Sum() + 1000 * wall.Resistance,
                    0.05
                );
            }
        }
    }

    [Fact]
    public void Smoke_stays_hotter_as_the_walls_warm_and_behind_a_lining_that_insulates()
    {
        AirNetwork network = Blown with { Fire = new("bore", 100, DesignFire.Tabulated([0], [30])) };
        double Rise(AirNetwork one, double time) =>
            one.Simulate(time).MeanAt("bore", 1500, time).Temperature - 20;
        Assert.True(Rise(network, 7200) > 1.2 * Rise(network, 900));
        Assert.True(
            Rise(
                network with
                {
                    Wall = new() { Conductivity = 0.1, Density = 500 },
                },
                900
            )
                > 1.5 * Rise(network, 900)
        );
    }

    /// <summary>30 m3/s of air hold the oxygen for 0.232 x 13.1 MJ/kg of it, which is 110 MW.</summary>
    [Fact]
    public void A_fire_burns_no_more_than_its_air_allows_and_keeps_its_fumes()
    {
        AirNetwork network = Blown with
        {
            Equipment = [new ImposedFlow("bore", 10, [0], [30])],
            Fire = new("bore", 510, DesignFire.Tabulated([0], [300])),
        };
        NetworkSmoke smoke = network.Simulate(1200);
        Conditions gas = smoke.MeanAt("bore", 600, 1200);
        double mostHeat = 30 * Density * 0.232 * 13.1;
        Close(0, gas.Oxygen, absolute: 0.3);
        Close(mostHeat / 37.5 * 2.1 / (30 * Density) * 28.96 / 44.01 * 100, gas.CarbonDioxide, 0.02);
        Close(300 / 37.5 * 0.161 / (30 * Density) * 28.96 / 28.01 * 1e6, gas.CarbonMonoxide, 0.02);
        Assert.True(smoke.HasWarning(WarningCode.FireStarved));
    }

    [Fact]
    public void The_node_equations_agree_with_a_dense_solver() =>
        ForAll(Gen.Select(Gen.Int[0, 11], Gen.Int[0, 11], Between(0.01, 100)).Array[0, 30], drawn =>
        {
            (int From, int To, double Conductance)[] links =
            [
                .. drawn,
                .. Enumerable.Range(1, 11).Select(node => (node - 1, node, 1.0)),
            ];
            var equations = NodeEquations.For(12, links.Select(link => (link.From, link.To)));
            var matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(12, 12);
            foreach (var (from, to, conductance) in links)
            {
                equations.Connect(equations.Link(from, to), conductance);
                matrix[from, from] += conductance;
                matrix[to, to] += conductance;
                matrix[from, to] -= conductance;
                matrix[to, from] -= conductance;
            }

            var feeds = MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(11, node => Math.Sin(node));
            feeds.ToArray().CopyTo(equations.Feeds, 1);
            equations.Solve();
            Assert.All(matrix.SubMatrix(1, 11, 1, 11).Solve(feeds).Zip(equations.Pressures[1..]), pair =>
                Close(pair.First, pair.Second, 1e-9, 1e-12)
            );
        });

    [Fact]
    public void A_network_that_cannot_be_built_is_refused_by_its_place()
    {
        Duct bore = Tube.Ducts[0];
        Duct ramp = new("ramp", "a", "b", [new(1000, Section) { Slope = 40 }]);
        var train = new TrainRun
        {
            Route = ["bore"],
            NosePosition = 0,
            Times = [0],
            Speeds = [30],
            Length = 200,
        };
        void IsRefused(AirNetwork network, params string[] parts) =>
            Refused(() => network.Simulate(10), parts);

        IsRefused(Tube with { Portals = [new("west")] }, "'bore' ends at 'east', which leads nowhere");
        IsRefused(
            Tube with
            {
                Portals = [new("west"), new("eats")],
            },
            "No duct ends at the node 'eats'",
            "Did you mean 'east'"
        );
        IsRefused(Tube with { Ducts = [bore, bore] }, "Two ducts are named 'bore'");
        IsRefused(
            Tube with
            {
                Ducts = [bore, new("loop", "a", "a", bore.Stretches)],
            },
            "'loop' has no way to the outside"
        );
        IsRefused(
            Tube with
            {
                Ducts = [bore with { Joints = [new("a", 2500)] }],
            },
            "joint 'a' in 'bore' is 2500"
        );
        IsRefused(
            Tube with
            {
                Ducts = [bore with { Joints = [new("a", 500), new("b", 1500)] }, ramp],
            },
            "40 m off",
            "loop"
        );
        IsRefused(
            Tube with
            {
                Ducts =
                [
                    bore with
                    {
                        Stretches = [new(500, Section), new(500, Section with { Perimeter = 9 })],
                    },
                ],
            },
            "At 500 m, 'bore'",
            "circle"
        );
        IsRefused(
            Tube with
            {
                Equipment = [Jets with { Position = 2100 }],
            },
            "jet fans is at 2100 m, outside the duct 'bore'",
            "0 to 2000"
        );
        IsRefused(Tube with { Equipment = [Jets with { Duct = "boer" }] }, "Did you mean 'bore'");
        IsRefused(
            Tube with
            {
                Equipment =
                [
                    Jets with
                    {
                        Timing = new() { Start = 60, Reversal = 30 },
                    },
                ],
            },
            "at 1500 m in 'bore'",
            "before its start"
        );
        IsRefused(Tube with { Trains = [train with { Area = 55 }] }, "Train 1's area in 'bore' is 55");
        IsRefused(
            Tube with
            {
                Trains = [train with { Speeds = [30, 0] }],
            },
            "Train 1 has 1 time and 2 speeds"
        );
        IsRefused(
            Tube with
            {
                Equipment = [new ImposedFlow("bore", 10, [0], [10_000])],
                Ducts = [bore with { Stretches = [new(100, new(4, 2))] }],
            },
            "too narrow"
        );
        IsRefused(Tube with { Ducts = [.. Enumerable.Repeat(bore, 2001)] }, "number of ducts", "2,000");
        IsRefused(
            Tube with
            {
                Ducts = [bore with { Stretches = [new(150_000, Section)] }],
                Resolution = new() { CellLength = 1 },
            },
            "100,000"
        );
        Refused(() => new FanCurve([0, 100], [500, 900]), "rises");
    }

    [Fact]
    public void A_simulation_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            Tube.Simulate(3600, cancellation: new(canceled: true))
        );

    private static AirNetwork Windy(AirNetwork network, double pressure) =>
        network with
        {
            Portals = [new("west") { Pressure = pressure }, new("east")],
        };

    private static double Speed(AirNetwork network, double time) =>
        network.Simulate(Math.Max(time, 1)).AirSpeed("bore", 100, time);
}
