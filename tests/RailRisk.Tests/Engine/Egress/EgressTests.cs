using static RailRisk.Tests.PlainStudy;

namespace RailRisk.Tests;

public class EgressTests
{
    [ReferenceFact]
    public void The_four_FED_cases_of_FDS_are_met() => Assert.All(ReferenceRows("fed/fds_fed_fic.csv"), row =>
        {
            double Ppm(string gas) => 1e6 * row.Number($"{gas}_mol_fraction");
            var air = new Conditions
            {
                Oxygen = Ppm("O2") / 1e4,
                CarbonDioxide = Ppm("CO2") / 1e4,
                CarbonMonoxide = Ppm("CO"),
                HydrogenCyanide = Ppm("HCN"),
                Irritants = new(
                    Ppm("NO"),
                    Ppm("NO2"),
                    Ppm("HCl"),
                    Ppm("HBr"),
                    Ppm("HF"),
                    Ppm("SO2"),
                    Ppm("C3H4O"),
                    Ppm("CH2O")
                ),
            };
            Close(
                row.Number("expected_fed"),
                Dose.PerMinute(air, DoseForm.Fds) * row.Number("exposure_s") / 60,
                0.001
            );
        });

    [Fact]
    public void Yoos_terms_match_a_hand_calculation()
    {
        // CO 0.035446 x breathing 1.63376, oxygen 0.000822, heat 0.028813, radiation 6.3941.
        Close(
            6.48165,
            Dose.PerMinute(
                new()
                {
                    CarbonMonoxide = 1000,
                    CarbonDioxide = 2,
                    Oxygen = 19,
                    Temperature = 60,
                    RadiantFlux = 5,
                }
            ),
            1e-4
        );
        Close(0.114, Dose.Probit.Cdf(0.3), 0.005);
    }

    [Fact]
    public void The_hydraulic_examples_of_the_SFPE_are_met()
    {
        Close(30.5, 20 / Hydraulic.Speed(2), 0.002);
        Close(10.84, 10 / Hydraulic.Speed(0.54, Hydraulic.StepConstant(0.28, 0.18)), 0.005);
        Close(1.2 - 0.15 - 0.19, Hydraulic.EffectiveWidth(1.2, handrail: 0.1));

        // IMO test 4. Its hand calculation takes 1.33 people/(m s), where the speed law gives 1.316.
        double Emptied(int doors) =>
            Last(
                Plain with
                {
                    Trains = [Car with { People = 100, DoorWidth = 1, DoorsPerCar = doors }],
                },
                40
            ).DoorTime;
        Close(107.4, Emptied(1), 0.012);
        Close(2, Emptied(2) / Emptied(4));
    }

    [Theory]
    [InlineData(40, 1, SmokeSlowing.None, 40)]
    [InlineData(60, 1.25, SmokeSlowing.None, 48)]
    [InlineData(60, 1.25, SmokeSlowing.FrantzichNilsson, 52.215)]
    [InlineData(60, 1.25, SmokeSlowing.Fridolf, 65.934)]
    public void One_walker_takes_the_time_of_the_IMO_and_NIST_examples(
        double distance,
        double speed,
        SmokeSlowing slowing,
        double seconds
    ) =>
        Close(
            seconds,
            Last(
                Plain with
                {
                    Evacuation = Plain.Evacuation with { WalkingSpeed = speed, Slowing = slowing },
                    Smoke = UniformSmoke.Of(SmokeQuantity.Soot, 1e6 / 8700),
                },
                distance + 2.5
            ).RouteTime,
            1e-4
        );

    [Fact]
    public void The_narrowest_link_of_the_chain_sets_the_time()
    {
        AssessmentStudy full = Plain with
        {
            Trains = [Car with { Cars = 10, People = 1000, CarLength = 20 }],
        };
        var front = new Incident("Car", 1300) { Car = BurningCar.Front };
        double Spread(Tunnel tunnel, Func<Evacuee, double> time) =>
            (full with { Tunnel = tunnel }).Simulate(front, 4).Evacuees is var all
                ? all.Max(time) - all.Min(time)
                : 0;
        Close(
            999 / (1.316 * 0.5),
            Spread(full.Tunnel with { WalkwayWidth = 0.8 }, person => person.DoorTime + person.WalkwayTime),
            0.001
        );
        Close(
            999 / (1.316 * 0.7),
            Spread(full.Tunnel with { ExitPositions = [1000], ExitWidth = 1 }, person => person.RequiredTime),
            0.001
        );
    }

    [Fact]
    public void In_even_smoke_those_too_slow_for_their_dose_die()
    {
        // 500 ppm gives 0.3 in this many seconds, and the walk is 1,000 m.
        double seconds = 60 * 0.3 / (2.764e-5 * Math.Pow(500, 1.036));
        double door = 1 / (1.316 * 0.9);
        AssessmentStudy study = Plain with
        {
            Evacuation = Plain.Evacuation with { WalkingSpeed = new Uniform(0.6, 1.1) },
            Fatality = new DoseCriterion { Form = DoseForm.Fds },
            Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 500),
        };
        Near((1000 / (seconds - door) - 0.6) / 0.5, study.Simulate(new("Car", 1000), 4000).MeanDeaths);
        Near(Dose.Probit.Cdf(0.3 * (1000 + door) / seconds), (
                study with
                {
                    Evacuation = Plain.Evacuation,
                    Fatality = new DoseCriterion { Form = DoseForm.Fds, Limit = Dose.Probit },
                }
            ).Simulate(new("Car", 1000), 4000).MeanDeaths);
    }

    [Fact]
    public void Yoos_form_gives_no_dose_in_clean_air() => Close(0, Last(Plain, 4000).Path[^1].Dose, 0, 1e-20);

    [Theory]
    [InlineData(0.31, 1)]
    [InlineData(0.34, 0)]
    public void Under_the_front_criterion_the_first_at_the_exit_wins(double speed, double deaths)
    {
        // The front takes (1.4 x 100 + 0.2 x 7) / (0.02765 x 0.01172 x 7)^0.2 = 478 s, and people start at
        // 170 s.
        IncidentResult result = (
            Plain with
            {
                Trains = [Car with { Fire = DesignFire.TSquared(DesignFire.Medium, 10) }],
                Evacuation = new() { WalkingSpeed = speed, PreMovement = 170 },
                Fatality = new FrontCriterion(FrontMethod.GrowingLag, AtExitOnly: true),
            }
        ).Simulate(new("Car", 100), 4);
        Close(478, result.Evacuees[0].AvailableTime!.Value, 0.002);
        Assert.Equal(deaths, result.MeanDeaths.Value);
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("outside its range", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(0.45, 1)]
    [InlineData(0.6, 0)]
    public void The_front_catches_whoever_it_is_ever_level_with(double speed, double deaths)
    {
        // Smoke fills the tunnel from 1,400 to 1,600 m after 1,200 s. From 2,000 m, only a walker above 0.5
        // m/s is through by then.
        SmokeReading Soot(double position, double later) =>
            new(SmokeQuantity.Soot, position, [0, 1200, 1201, 1e5], [0, 0, later, later]);
        AssessmentStudy study = Plain with
        {
            Evacuation = Plain.Evacuation with { WalkingSpeed = speed },
            Smoke =
            [
                new(
                    new ImportedSmoke([Soot(1399, 0), Soot(1400, 100), Soot(1600, 100), Soot(1601, 0)], 2000)
                ),
            ],
            Fatality = new FrontCriterion(FrontMethod.Transport),
        };
        Evacuee person = Last(study, 2000);
        Assert.Equal(deaths == 1, person.Dies);
        Close(deaths == 1 ? 1200 : double.PositiveInfinity, person.AvailableTime!.Value, 0.02);
        Assert.False(
            Last(
                study with
                {
                    Fatality = new FrontCriterion(FrontMethod.Transport, AtExitOnly: true),
                },
                2000
            ).Dies
        );
    }

    [Fact]
    public void People_pass_the_fire_only_to_go_against_the_airflow()
    {
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { Cars = 4, People = 4 }],
            Smoke = [],
            Fans = new(),
        };
        var incident = new Incident("Car", 2000) { Fans = Direction.Up };
        Assert.Equal(
            [5000, 5000, 0, 0],
            study.Simulate(incident, 4).Evacuees.Select(person => person.Path[^1].Position)
        );
        Assert.Equal(
            [0, 0, 0, 0],
            study
                .Simulate(incident with { AgainstAirflow = true }, 4)
                .Evacuees.Select(person => person.Path[^1].Position)
        );

        AssessmentStudy exposed = study with
        {
            Fuel = new() { FlameRadiationFraction = 0.3 },
            Alarm = new() { DetectionTime = 0, AnnouncedDelay = 600 },
        };
        Assert.Equal(
            [true, true, false, false],
            exposed
                .Simulate(incident with { AgainstAirflow = true }, 4)
                .Evacuees.Select(person => person.Dies)
        );
    }

    private static Evacuee Last(AssessmentStudy study, double position) =>
        study.Simulate(new("Car", position), 4).Evacuees[^1];
}
