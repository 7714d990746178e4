namespace RailRisk.Tests;

/// <summary>Layers of smoke in tunnels as users describe them.</summary>
public class LayeredSmokeTests
{
    private static readonly Tunnel Level = new()
    {
        Length = 6000,
        Area = 50,
        Height = 7,
    };
    private static readonly Tunnel Twin = Level with { Length = 3000, Bores = 2, ExitSpacing = 300 };
    private static readonly TunnelFire Steady = new()
    {
        Tunnel = Level,
        Position = 3000,
        Fire = DesignFire.Tabulated([0, 120], [0, 20]),
        SmokeModel = SmokeModel.Layered,
    };

    [Fact]
    public void Near_the_fire_and_early_the_smoke_is_above_peoples_heads()
    {
        TunnelSmoke smoke = Steady.Simulate(240);
        double Rise(double height) => smoke.At(3100, 240, height).Temperature - 20;
        double mean = smoke.MeanAt(3100, 240).Temperature - 20;
        Assert.True(Rise(0) < Rise(1.8) && Rise(1.8) < mean / 2 && Rise(6.5) > 2 * mean);
        Assert.Equal(smoke.At(3100, 240, 1.8), smoke.At(3100, 240));
    }

    [Fact]
    public void The_profile_over_the_height_has_the_mean_of_the_two_layers() =>
        ForAll(Gen.Select(Between(0.01, 0.99), Between(0, 0.7)), drawn =>
        {
            var (share, contrast) = drawn;
            Close(
                share,
                MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(
                    above => HeightProfile.UpperWeight(share, above, contrast),
                    0,
                    1,
                    4000
                ),
                1e-4
            );
        });

    [Fact]
    public void In_a_long_level_tunnel_smoke_that_has_cooled_reaches_head_height_and_the_result_says_it_is_unmeasured()
    {
        TunnelSmoke smoke = Steady.Simulate();
        (double Position, double Time)[] cooled =
        [
            .. from time in Steps.Even(900, 3600, 10)
            from position in Steps.Even(0, 6000, 121)
            where
                smoke.MeanAt(position, time - 180).CarbonMonoxide > 50
                && smoke.At(position, time, 6.5).Temperature < 24
            select (position, time),
        ];
        Assert.NotEmpty(cooled);
        Assert.All(cooled, at =>
            Assert.InRange(
                smoke.At(at.Position, at.Time).CarbonMonoxide
                    / smoke.MeanAt(at.Position, at.Time).CarbonMonoxide,
                0.6,
                1.1
            )
        );
        Mentions(
            Assert
                .Single(smoke.CodedWarnings, warning => warning.Code == WarningCode.SmokeOutsideMeasuredRange)
                .Text,
            "level tunnel with no fans"
        );
    }

    [Fact]
    public void The_faster_the_air_the_sooner_the_layers_mix_out()
    {
        double Evenness(double speed)
        {
            TunnelSmoke smoke = (
                Steady with
                {
                    Fans = new() { Speed = speed, Pressure = 3000 },
                }
            ).Simulate(900);
            return smoke.At(3200, 900).CarbonMonoxide / smoke.MeanAt(3200, 900).CarbonMonoxide;
        }

        Assert.InRange(Evenness(2), 0.2, 0.8);
        Assert.True(Evenness(4.5) > Evenness(2));
        Close(1, Evenness(8), 0.02);
    }

    [Fact]
    public void Smoke_runs_against_air_well_below_the_critical_velocity_and_not_against_air_well_above_it()
    {
        double critical = SmokeFront.CriticalVelocity(Level, 20);
        double RiseUpwind(double speed) =>
            (Steady with { Fans = new() { Speed = speed } }).Simulate(1200).At(2920, 1200, 6.5).Temperature
            - 20;
        Assert.True(RiseUpwind(0.3 * critical) > 20);
        Assert.InRange(RiseUpwind(1.3 * critical), 0, 1);
    }

    [Fact]
    public void Fans_hold_their_speed_and_can_be_reversed()
    {
        TunnelSmoke smoke = (
            Steady with
            {
                Fans = new()
                {
                    Speed = 3,
                    Reversal = 900,
                    Pressure = 400,
                },
                DetectionTime = 100,
            }
        ).Simulate(1800);
        Close(3, smoke.AirSpeed(950), 0.02);
        Close(-3, smoke.AirSpeed(1800), 0.02);
        Assert.True((
                Steady with
                {
                    Fans = new() { Speed = 3, Pressure = 20 },
                }
            ).Simulate(1200).HasWarning(WarningCode.FansFallShort));
    }

    /// <summary>
    /// Yoo's paper prints these for 20 MW in the middle of 6 km. Nothing here is fitted to them.
    /// </summary>
    [Theory]
    [InlineData(5, 1.1)]
    [InlineData(15, 1.93)]
    [InlineData(25, 2.42)]
    public void The_walls_that_fit_the_Memorial_Tunnel_also_give_Yoos_draught(double slope, double printed)
    {
        TunnelFire fire = Steady with
        {
            Tunnel = new()
            {
                Length = 6000,
                Area = 97,
                Height = 8.5,
                Slope = slope,
            },
            Fire = DesignFire.Tabulated([0, 300], [0, 20]),
        };
        Close(printed, fire.Simulate().AirSpeed(3600), 0.15);
    }

    [Fact]
    public void Smoke_gathers_at_a_summit_unless_a_shaft_lets_it_out()
    {
        Tunnel summit = Level with { Profile = [new(0, 10), new(3300, -10)] };
        TunnelSmoke trapped = (Steady with { Tunnel = summit }).Simulate(2400);
        TunnelSmoke vented = (Steady with { Tunnel = summit with { Shafts = [new(3300, 30, 80)] } }).Simulate(
            2400
        );
        Assert.True(vented.Network!.AirSpeed("shaft 1", 40, 2400) > 3);
        Assert.True(trapped.At(3500, 2400).CarbonMonoxide > 20 * vented.At(3500, 2400).CarbonMonoxide);
    }

    [Fact]
    public void Smoke_crosses_an_open_door_unless_the_safe_bore_is_pressurised()
    {
        // Fans upwind of the fire raise the pressure in its bore.
        TunnelFire fire = Steady with
        {
            Tunnel = Twin with { JetFans = [new(100, new(6)) { Bore = Direction.Up }] },
            Position = 1400,
            Fans = new(),
            DetectionTime = 60,
        };
        TunnelSmoke unguarded = fire.Simulate(1500);
        TunnelSmoke guarded = (fire with { Fans = new() { SafeBorePressure = 100 } }).Simulate(1500);
        Assert.InRange(
            unguarded.InSafeBore(1500, 1500).CarbonMonoxide,
            20,
            unguarded.At(1500, 1500).CarbonMonoxide
        );
        Assert.True(unguarded.HasWarning(WarningCode.SmokeInSafeBore));
        Assert.InRange(guarded.InSafeBore(1500, 1500).CarbonMonoxide, 0, 0.1);
        Assert.False(guarded.HasWarning(WarningCode.SmokeInSafeBore));
    }

    [Fact]
    public void The_doors_beside_the_train_and_the_next_beyond_it_open()
    {
        TunnelFire fire = Steady with
        {
            Tunnel = Twin,
            Position = 1450,
            Train = new(Direction.Down, 30, 200, 10),
            DetectionTime = 60,
        };
        AirNetwork network = fire.ToNetwork();
        Assert.Equal(
            ["cross-passage 4", "cross-passage 5", "cross-passage 6"],
            network.Equipment.OfType<Door>().Where(door => door.Opens == 180).Select(door => door.Duct)
        );
        Assert.Equal("down bore", network.Fire!.Duct);
        Assert.Equal(
            9,
            (fire with { Tunnel = Twin with { CrossPassages = new() { LeakageArea = 0.01 } } })
                .ToNetwork()
                .Equipment.Count
        );
    }

    [Fact]
    public void Fans_blow_past_the_fire_in_its_bore_and_inwards_in_the_other()
    {
        var fan = new ShaftFan(new([0, 200], [1000, 0]));
        Tunnel tunnel = Twin with
        {
            JetFans = [new(200, new(4)), new(2800, new(4)) { Delay = 30 }],
            Shafts = [new(1000, 20, 50) { Fan = fan }, new(2000, 20, 50) { Fan = fan }],
        };
        AirNetwork network = (
            Steady with
            {
                Tunnel = tunnel,
                Position = 1500,
                Fans = new() { Delay = 10 },
                FanDirection = Direction.Down,
                DetectionTime = 60,
            }
        ).ToNetwork();
        Assert.Equal(
            [
                "up bore Down 70",
                "up bore Down 100",
                "shaft 1 of up bore Up 70",
                "shaft 2 of up bore Down 70",
                "down bore Up 70",
                "down bore Down 100",
                "shaft 1 of down bore Down 70",
                "shaft 2 of down bore Down 70",
            ],
            network
                .Equipment.OfType<TimedFan>()
                .Select(one => $"{one.Duct} {one.Direction} {one.Timing.Start}")
        );
    }

    /// <summary>
    /// A hall of twice the area loses (1/2)² on the way in and 1/4 on the way out, and less to its walls.
    /// </summary>
    [Fact]
    public void Changes_of_section_and_local_losses_add_their_heads()
    {
        Tunnel tunnel = Level with
        {
            Perimeter = 25,
            PortalPressure = 40,
            Sections = [new(1000, 1500, new(100, 9) { Perimeter = 40 })],
            Obstacles = [new(4000, 3)],
        };
        double heads = 1.5 + 0.02 * 5500 / 8 + 0.02 * 500 / 10 / 4 + 0.25 + 0.25 + 3;
        Close(
            Math.Sqrt(2 * 40 / (353 / 293.15 * heads)),
            (Steady with { Tunnel = tunnel }).Simulate(10).AirSpeed(0),
            1e-3
        );
    }

    [Fact]
    public void On_a_funicular_the_smoke_is_mixed_and_goes_up()
    {
        TunnelSmoke smoke = (
            Steady with
            {
                Tunnel = new()
                {
                    Length = 3300,
                    Area = 10,
                    Height = 3.6,
                    Profile = [new(0, 430)],
                },
                Position = 530,
            }
        ).Simulate(900);
        Assert.Equal(smoke.At(700, 900, 0.5), smoke.At(700, 900, 3));
        Assert.True(smoke.AirSpeed(900) > 4 && smoke.At(450, 900).CarbonMonoxide < 0.1);
    }

    [Fact]
    public void A_plain_tube_gets_parcels_and_any_other_tunnel_layers()
    {
        TunnelFire open = Steady with { SmokeModel = null };
        Tunnel withShaft = Level with { Shafts = [new(1000, 20, 50)] };
        Assert.Equal(SmokeModel.Parcels, open.Simulate(10).Model);
        Assert.Equal(SmokeModel.Layered, (open with { Tunnel = withShaft }).Simulate(10).Model);
        Refused(
            () => (open with { Tunnel = withShaft, SmokeModel = SmokeModel.Parcels }).Simulate(),
            "has shafts",
            "layered"
        );
        Assert.True(
            (open with { SmokeModel = SmokeModel.Mixed })
                .Simulate(300)
                .HasWarning(WarningCode.BackLayerIgnored)
        );
        Assert.True(
            (Steady with { Tunnel = Level with { WallCoefficient = 7 } })
                .Simulate(10)
                .HasWarning(WarningCode.WallCoefficientIgnored)
        );
    }

    [Fact]
    public void A_tunnel_that_cannot_be_built_is_refused_by_its_place()
    {
        void IsRefused(Tunnel tunnel, params string[] parts) =>
            Refused(() => (Steady with { Tunnel = tunnel }).Simulate(), parts);
        IsRefused(Level with { Slope = 5, Profile = [new(0, 5)] }, "both a slope");
        IsRefused(Level with { Profile = [new(100, 5)] }, "begins at 100 m");
        IsRefused(
            Level with
            {
                Profile = [new(0, 5), new(3000, 1), new(2000, 2)],
            },
            "begins at 2000 m",
            "3000 m"
        );
        IsRefused(Level with { Profile = [new(0, 5), new(6000, 1)] }, "begins at 6000 m");
        IsRefused(Level with { Profile = [new(0, 5), new(500, 1200)] }, "slope from 500 m is 1200");
        IsRefused(
            Level with
            {
                Sections = [new(100, 300, new(80, 8)), new(250, 400, new(80, 8))],
            },
            "from 250 m to 400 m overlaps",
            "300 m"
        );
        IsRefused(Level with { Sections = [new(5900, 6100, new(80, 8))] }, "from 5900 m to 6100 m");
        IsRefused(Level with { Shafts = [new(7000, 20, 50)] }, "shaft at 7000 m is outside");
        IsRefused(Level with { Shafts = [new(1000, 20, -5)] }, "shaft at 1000 m: its height is -5");
        IsRefused(
            Level with
            {
                JetFans = [new(100, new(2)) { Bore = Direction.Down }],
            },
            "jet fans at 100 m",
            "one bore"
        );
        IsRefused(Level with { Bores = 2, ExitWidth = 6 }, "does not fit");
        IsRefused(Level with { Length = 100_000, Bores = 2, ExitSpacing = 50 }, "cross-passages", "1,000");
        Refused(
            () =>
                (
                    Steady with
                    {
                        Tunnel = Level with { JetFans = [new(100, new(2))] },
                        Fans = new() { Speed = 3 },
                    }
                ).Simulate(),
            "jet fans",
            "hold a speed"
        );
    }

    [Fact]
    public void Two_bores_of_57_km_with_176_leaking_passages_can_be_followed()
    {
        Tunnel gotthard = new()
        {
            Length = 57_000,
            Area = 41,
            Height = 6.5,
            Bores = 2,
            ExitSpacing = 323,
            CrossPassages = new() { LeakageArea = 0.01 },
            Profile = [new(0, 4), new(22_000, -6.8)],
        };
        TunnelSmoke smoke = (Steady with { Tunnel = gotthard, Position = 30_000 }).Simulate(300);
        Assert.Equal(178, smoke.Network!.Network.Ducts.Count);
        Assert.True(smoke.At(29_900, 300, 6).Temperature > 60);
        Assert.Equal(new Conditions(), smoke.At(5000, 300));
    }
}
