// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
using RailRisk;

var Exercise1 = new Exercise(
    () => 0.3 / Dose.PerMinute(new Conditions { CarbonMonoxide = 1000 }, DoseForm.Fds),
    0.02,
    "Make Conditions with that CO, and divide 0.3 by Dose.PerMinute."
)
    .Mistake(
        () => 1 / Dose.PerMinute(new Conditions { CarbonMonoxide = 1000 }, DoseForm.Fds),
        "That is the time to a dose of 1."
    )
    .Mistake(
        () => 0.3 / Dose.PerMinute(new Conditions { CarbonMonoxide = 1000 }),
        "That is Yoo's form. Pass DoseForm.Fds."
    );

var Exercise2 = new Exercise(
    () => 400 / Hydraulic.Capacity(Hydraulic.EffectiveWidth(0.8)),
    0.02,
    "Use Hydraulic.EffectiveWidth, then Hydraulic.Capacity, which is in people a second."
).Mistake(() => 400 / Hydraulic.Capacity(0.8), "People keep clear of the edges. Use the effective width.");

TunnelSmoke SmokeInLevelTube(SmokeModel model) =>
    new TunnelFire
    {
        Tunnel = new Tunnel
        {
            Length = 4000,
            Area = 50,
            Height = 7,
        },
        Position = 2000,
        Fire = DesignFire.TSquared(DesignFire.Fast, 20),
        SmokeModel = model,
    }.Simulate(900);

var Exercise3 = new Exercise(
    () => SmokeInLevelTube(SmokeModel.Layered).At(2300, 900).CarbonMonoxide,
    0.02,
    "Make a TunnelFire with SmokeModel.Layered, simulate it, and ask At(position, time)."
)
    .Mistake(
        () => SmokeInLevelTube(SmokeModel.Layered).MeanAt(2300, 900).CarbonMonoxide,
        "That is the mean over the section."
    )
    .Mistake(
        () => SmokeInLevelTube(SmokeModel.Parcels).At(2300, 900).CarbonMonoxide,
        "That is by parcels. Set SmokeModel.Layered."
    );
