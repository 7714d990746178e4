using static RailRisk.Tests.PlainStudy;

namespace RailRisk.Tests;

/// <summary>What the best estimate adds to an evacuation, each part alone.</summary>
public class BehaviourTests
{
    private static readonly Incident FrontFire = new("Car", 2000) { Car = BurningCar.Front };
    private static readonly DoseCriterion Gases = new() { Form = DoseForm.Fds, Limit = 1000 };

    [Fact]
    public void The_best_estimates_door_passes_the_fifth_of_a_person_a_second_that_was_measured()
    {
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { People = 100, DoorWidth = 1.4, StepRiser = 0.18 }],
            Evacuation = Plain.Evacuation with
            {
                DoorFlow = Plain.Under(Assumptions.BestEstimate).Evacuation.DoorFlow,
            },
        };
        Close(100 / 0.2, study.Simulate(FrontFire, 4).Evacuees[^1].DoorTime);
    }

    [Fact]
    public void A_shut_car_takes_the_tunnels_air_with_a_lag_and_the_burning_car_gives_no_shelter()
    {
        const double Wait = 900;
        const double Leak = 600;
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { Cars = 2, People = 2 }],
            Evacuation = Plain.Evacuation with { CarLeakTime = Leak, PreMovement = Wait },
            Fatality = Gases,
            Smoke = UniformSmoke.Of(SmokeQuantity.CarbonMonoxide, 800),
        };
        IReadOnlyList<Evacuee> people = study.Simulate(FrontFire, 4).Evacuees;
        double rate = RateOfCarbonMonoxide(800);
        Close(
            rate * (Wait + people[0].DoorTime),
            people[0].Path.Last(point => point.Position == 2000).Dose,
            1e-4
        );
        Close(
            rate * (Wait - Leak * (1 - Math.Exp(-Wait / Leak))),
            people[1].Path.First(point => point.Time >= Wait).Dose,
            1e-4
        );
    }

    [Fact]
    public void In_category_B_people_have_left_the_burning_car()
    {
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { Cars = 3, People = 30, Category = TrainCategory.B }],
            Evacuation = Plain.Evacuation with { CarLeakTime = 600 },
        };
        Assert.Equal(
            [(1, 15), (3, 15)],
            study
                .Simulate(new("Car", 2000), 4)
                .Evacuees.CountBy(person => person.Car)
                .Select(car => (car.Key, car.Value))
        );
    }

    [Fact]
    public void Those_with_reduced_mobility_hold_others_up_only_on_a_narrow_walkway()
    {
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { People = 2000, StepRiser = 0.18 }],
            Evacuation = Plain.Evacuation with { ReducedMobility = 0.1, DoorFlow = 0.1 },
        };
        Evacuee[] On(double width) =>
            [
                .. (study with { Tunnel = Plain.Tunnel with { WalkwayWidth = width } })
                    .Simulate(new("Car", 602.5), 4)
                    .Evacuees,
            ];
        static double HeldUp(Evacuee[] people) =>
            people
                .Where(person => !person.HasReducedMobility)
                .Average(person => person.RouteTime > 601 ? 1.0 : 0);

        Evacuee[] wide = On(1.6);
        Close(0.1, wide.Average(person => person.HasReducedMobility ? 1.0 : 0), absolute: 0.025);
        Assert.All(wide.Where(person => person.HasReducedMobility), person =>
            Close(600 / 0.6, person.RouteTime)
        );
        Assert.Equal(0, HeldUp(wide));
        Close(0.5, HeldUp(On(0.8)), absolute: 0.05);
    }

    [Theory]
    [InlineData(false, 1975, 1000)]
    [InlineData(true, 1975, 1975)]
    [InlineData(true, 2010, 1000)]
    public void People_take_a_near_exit_behind_them_but_do_not_pass_the_fire_for_one(
        bool chooses,
        double near,
        double taken
    )
    {
        AssessmentStudy study = Plain with
        {
            Tunnel = Plain.Tunnel with { ExitPositions = [1000, near] },
            Trains =
            [
                Car with
                {
                    Cars = 4,
                    People = 4,
                    CarLength = 20,
                    Fire = DesignFire.TSquared(DesignFire.Slow, 1),
                },
            ],
            Evacuation = Plain.Evacuation with { ChoosesExit = chooses },
        };
        Assert.Equal(
            [taken, taken],
            study.Simulate(FrontFire, 4).Evacuees.Skip(2).Select(person => person.Path[^1].Position)
        );
    }

    /// <summary>A lit sign is seen at 8 / K, which is 1.8 m in 500 mg/m3 of soot and 18 m in 50.</summary>
    [Theory]
    [InlineData(500, 0.2)]
    [InlineData(50, 0)]
    public void Some_miss_an_exit_in_thick_smoke_and_go_on_to_the_next(double soot, double share)
    {
        AssessmentStudy study = Plain with
        {
            Tunnel = Plain.Tunnel with { ExitSpacing = 500 },
            Trains = [Car with { People = 3000 }],
            Evacuation = Plain.Evacuation with { MissedExit = 0.2 },
            Smoke = UniformSmoke.Of(SmokeQuantity.Soot, soot),
        };
        IReadOnlyList<Evacuee> people = study.Simulate(new("Car", 1700), 4).Evacuees;
        Close(
            share,
            people.Average(person => person.HasMissedExit ? 1.0 : 0),
            absolute: 0.025 * Math.Sign(share)
        );
        Assert.All(people, person =>
            Assert.Equal(person.HasMissedExit ? 1000 : 1500, person.Path[^1].Position)
        );
    }

    [Fact]
    public void Someone_who_stands_by_the_flames_takes_Pursers_dose_of_a_point_source()
    {
        AssessmentStudy study = Plain with
        {
            Trains = [Car with { Cars = 2, People = 2, Fire = DesignFire.Tabulated([0], [20]) }],
            Fuel = new() { FlameRadiationFraction = 0.3 },
            Evacuation = Plain.Evacuation with { FeelsFlames = true, PreMovement = 120 },
            Fatality = new DoseCriterion { Form = DoseForm.Purser, Limit = 1000 },
        };
        double flux = 0.3 * 20_000 / (4 * Math.PI * (5 * 5 + Math.Pow(60.0 / 7 / 2, 2)));
        PathPoint leaving = study
            .Simulate(FrontFire, 4)
            .Evacuees[1]
            .Path.Last(point => point.Position == 1995);
        Close(Math.Pow(flux, 1.33) / 10 * leaving.Time / 60, leaving.Dose, 1e-6);
    }

    /// <summary>Purser's hot air stops people after 5e7 T^-3.4 minutes.</summary>
    [Fact]
    public void A_death_is_explained_by_its_time_place_and_shares_of_the_dose()
    {
        SmokeReading Steady(SmokeQuantity quantity, double value) =>
            new(quantity, 0, [0, 1e5], [value, value]);
        AssessmentStudy study = Plain with
        {
            Fatality = new DoseCriterion { Form = DoseForm.Purser, Limit = 1 },
            Smoke =
            [
                new(
                    new ImportedSmoke(
                        [Steady(SmokeQuantity.CarbonMonoxide, 1000), Steady(SmokeQuantity.Temperature, 80)],
                        0
                    )
                ),
            ],
        };
        double ofGas = RateOfCarbonMonoxide(1000);
        double ofHeat = (Math.Pow(80, 3.4) - Math.Pow(20, 3.4)) / 5e7 / 60;
        IncidentResult result = study.Simulate(new("Car", 2000), 4);
        Casualty dead = Assert.Single(result.Explanation.Casualties);
        Assert.Equal(EscapeStage.OnTheWay, dead.Stage);
        Close(1 / (ofGas + ofHeat), dead.Time, 1e-4);
        Close(2000 - (dead.Time - dead.Person.DoorTime), dead.Position, 1e-3);
        Close(ofGas / (ofGas + ofHeat), dead.Dose!.CarbonMonoxide, 1e-4);
        Close(ofHeat / (ofGas + ofHeat), dead.Dose.Heat, 1e-4);
        Mentions(result.Explanation.ToString(), "1 dies", "from car 1", "1 on the way", "CO 38 %");
    }

    [Fact]
    public void A_route_is_tenable_until_its_first_limit_is_passed()
    {
        // Soot rises by 0.05 mg/m3 a second, and 10 m of visibility is 34.5 mg/m3.
        AssessmentStudy study = Plain with
        {
            Smoke = [new(new ImportedSmoke([new(SmokeQuantity.Soot, 0, [0, 1e4], [0, 500])], 0))],
        };
        IncidentResult result = study.Simulate(new("Car", 1000), 4);
        Tenability tenability = result.Tenability();
        double available = 3 / (10 * 8700e-6) / 0.05;
        Assert.All(tenability.Points, point =>
        {
            Close(available, point.AvailableTime, 1e-3);
            Close(1000 - point.Position + result.Evacuees[0].DoorTime, point.RequiredTime, absolute: 0.5);
            Assert.Equal(("visibility", point.RequiredTime < available), (point.Limit, point.IsMet));
        });
        Assert.False(tenability.IsMet);
        Assert.True(result.Tenability(new() { Visibility = 5 }).IsMet);
    }
}
