namespace RailRisk.Tests;

/// <summary>What must hold in any network.</summary>
public class NetworkPropertyTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private static readonly int Cases = Environment.GetEnvironmentVariable("RAILRISK_FULL_TESTS") is null
        ? 40
        : 400;

    [Fact]
    public void Mass_species_and_energy_are_conserved() =>
        ForAll(
            RandomTunnels.Networks,
            network =>
            {
                FlowSolver solver = network.Simulate(600).History.Solver;
                Gas gas = solver.Gas;
                Ledger ledger = solver.Ledger;
                float[] volumes = gas.Cells.Volume.Values;
                double Held(int kind) =>
                    volumes
                        .Select(
                            (volume, cell) =>
                                (double)volume
                                * (
                                    gas.Lower.Contents[kind].Values[cell]
                                    + gas.Upper.Contents[kind].Values[cell]
                                )
                        )
                        .Sum();
                double Accounted(int kind) => Held(kind) + ledger.Vented[kind];

                // The fire's own heat and fuel, apart from the solver.
                double megajoules = MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(
                    network.Fire!.Fire.HeatRelease,
                    0,
                    solver.Time,
                    2000
                );
                double fuel = megajoules / network.Fire.Fuel.HeatOfCombustion / gas.AmbientDensity;
                double heatOfBurnt =
                    Accounted(2)
                    * gas.AmbientDensity
                    * network.Fire.Fuel.HeatOfCombustion
                    * 1e6
                    * 0.8
                    / gas.HeatPerVolume;

                // A fire that is starved gives less, by as much as the ledger says.
                bool isStarved = solver.Plume!.LeastBurning < 0.9;
                Close(isStarved ? ledger.Released[2] : fuel, Accounted(3), 1e-3);
                Close(ledger.Released[1], Accounted(2), 1e-4);
                Close(heatOfBurnt, Accounted(1) + ledger.ToWalls, 1e-4);
                Close(
                    volumes.Sum(volume => (double)volume),
                    Accounted(0) - gas.Swelling * Accounted(1),
                    1e-4
                );
            },
            Cases
        );

    [Fact]
    public void Nothing_is_NaN_or_negative() =>
        ForAll(
            RandomTunnels.Networks,
            network =>
            {
                FlowHistory history = network.Simulate(900).History;
                int[] cells =
                [
                    .. history.Mesh.Tubes.SelectMany(tube =>
                        Enumerable.Range(tube.First + 1, tube.Last - tube.First - 1)
                    ),
                ];
                foreach (FlowRecord record in history.Records.Where((_, index) => index % 5 == 0))
                {
                    foreach (int cell in cells)
                    {
                        Assert.True(
                            record.UpperShare(cell) is >= 0 and <= 1 && double.IsFinite(record.Flow(cell))
                        );
                        Assert.True(
                            IsSound(record.Lower(cell)) && IsSound(record.Upper(cell)),
                            $"{record.Lower(cell)} {record.Upper(cell)}"
                        );
                        Assert.True(IsSound(record.At(cell, 1.8)));
                    }
                }
            },
            Cases
        );

    [Fact]
    public void A_mirror_gives_the_mirror() =>
        ForAll(
            RandomTunnels.Fires,
            fire =>
            {
                TunnelSmoke smoke = fire.Simulate(600);
                TunnelSmoke mirror = RandomTunnels.Mirrored(fire).Simulate(600);
                double length = fire.Tunnel.Length;
                Close(-smoke.AirSpeed(600), mirror.AirSpeed(600), 0.01, 0.01);
                Assert.InRange(
                    Difference(
                        length,
                        position => smoke.At(position, 600),
                        position => mirror.At(length - position, 600)
                    ),
                    0,
                    0.01
                );
            },
            Cases
        );

    [Fact]
    public void Splitting_a_stretch_changes_nothing() =>
        ForAll(
            Gen.Select(RandomTunnels.Networks, Between(0.01, 0.99)),
            drawn =>
            {
                var (network, share) = drawn;
                Stretch[] Split(Stretch whole) =>
                    [
                        whole with
                        {
                            Length = share * whole.Length,
                            EndLoss = default,
                        },
                        whole with
                        {
                            Length = (1 - share) * whole.Length,
                            StartLoss = default,
                        },
                    ];
                AirNetwork split = network with
                {
                    Ducts =
                    [
                        .. network.Ducts.Select(duct =>
                            duct with
                            {
                                Stretches = [.. duct.Stretches.SelectMany(Split)],
                            }
                        ),
                    ],
                };

                NetworkSmoke before = network.Simulate(400);
                NetworkSmoke after = split.Simulate(400);
                Duct burning = network.Ducts.Single(duct => duct.Name == network.Fire!.Duct);
                Conditions In(NetworkSmoke smoke, double along) =>
                    smoke.At(burning.Name, burning.Start + along, 400, 1.8);
                Assert.InRange(
                    Difference(burning.Length, along => In(before, along), along => In(after, along)),
                    0,
                    1e-3
                );
            },
            Cases
        );

    [Theory]
    [InlineData(0, false)]
    [InlineData(15, false)]
    [InlineData(-25, false)]
    [InlineData(0, true)]
    [InlineData(15, true)]
    public void Halving_the_cells_and_the_step_moves_the_doses_of_20_MW_by_under_a_tenth(
        double slope,
        bool hasFans
    )
    {
        var fire = new TunnelFire
        {
            Tunnel = new()
            {
                Length = 6000,
                Area = 52,
                Height = 7,
                Slope = slope,
            },
            Position = 3000,
            Fire = DesignFire.TSquared(DesignFire.Fast, 20),
            Fans = hasFans ? new() : null,
        };
        Assert.InRange(MovedByHalving(fire), 0, 0.1);
    }

    /// <summary>
    /// A known miss of the aim, which is a tenth in every tunnel. About one in fifty moves by more: near a
    /// fire of over 30 MW, where the draught is about to turn, or beside a shaft or a change of section.
    /// </summary>
    [SlowFact]
    public void In_nineteen_of_twenty_random_tunnels_they_move_by_under_a_tenth_too()
    {
        static TunnelFire InPlainTube(TunnelFire fire) =>
            fire with
            {
                Tunnel = new()
                {
                    Length = fire.Tunnel.Length,
                    Area = fire.Tunnel.Area,
                    Height = fire.Tunnel.Height,
                    Slope = fire.Tunnel.Profile[0].Slope,
                    PortalPressure = fire.Tunnel.PortalPressure,
                },
                Fans = fire.Fans is null ? null : new(),
            };
        foreach (
            Gen<TunnelFire> fires in new[] { RandomTunnels.Fires.Select(InPlainTube), RandomTunnels.Fires }
        )
        {
            List<double> moves = [];
            ForAll(fires, fire => moves.Add(MovedByHalving(fire)), count: 400);
            moves.Sort();
            output.WriteLine(
                $"Median {moves[200]:P1}; {moves.Count(move => move > 0.1)} of 400 over a tenth; "
                    + $"the most {moves[^1]:P0}"
            );
            Assert.InRange(moves[200], 0, 0.03);
            Assert.InRange(moves[380], 0, 0.1);
        }
    }

    /// <summary>The summed change in the doses at head height, over their sum.</summary>
    private static double MovedByHalving(TunnelFire fire)
    {
        TunnelFire layered = fire with { SmokeModel = SmokeModel.Layered };
        double[] usual = Doses(layered);
        double[] finer = Doses(
            layered with
            {
                Resolution = new() { CellLength = 10, TimeStep = 2.5 },
            }
        );
        return usual.Zip(finer, (one, other) => Math.Abs(one - other)).Sum() / finer.Sum();
    }

    private static bool IsSound(Mixture gas) =>
        gas is { Warmth: >= -1e-4 and < 15, Burnt: >= 0 and < 1, Fumes: >= 0 and < 0.5 }
        && gas.Fumes >= gas.Burnt * 0.999 - 1e-9;

    /// <summary>The summed difference in CO and in heat along a length in m, over their sum.</summary>
    private static double Difference(
        double length,
        Func<double, Conditions> one,
        Func<double, Conditions> other
    )
    {
        double[] positions = Steps.Even(0, length, 201);
        double Of(Func<Conditions, double> value) =>
            positions.Sum(position => Math.Abs(value(one(position)) - value(other(position))))
            / (1 + positions.Sum(position => value(one(position))));
        return Math.Max(Of(air => air.CarbonMonoxide), Of(air => air.Temperature - 20));
    }

    /// <summary>
    /// Of people who walk both ways from the fire. They are capped at twice the limit, past which no one
    /// counts them.
    /// </summary>
    private static double[] Doses(TunnelFire fire)
    {
        const double Until = 1500;
        const double Step = 5;
        const double WalkingSpeed = 0.8;
        TunnelSmoke smoke = fire.Simulate(Until);
        double DoseOf(int way, double start)
        {
            double dose = 0;
            for (double time = Step / 2; time < Until; time += Step)
            {
                double position = fire.Position + way * (40 + WalkingSpeed * Math.Max(time - start, 0));
                bool isInside = position > 0 && position < fire.Tunnel.Length;
                double perMinute =
                    Dose.PerMinute(smoke.At(position, time), DoseForm.Yoo)
                    - Dose.PerMinute(new(), DoseForm.Yoo);
                dose += isInside ? perMinute * Step / 60 : 0;
            }

            return Math.Min(dose, 2);
        }

        return
        [
            .. from way in new[] { -1, 1 } from start in new[] { 200, 400, 600 } select DoseOf(way, start),
        ];
    }
}
