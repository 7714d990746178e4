// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenYoo = StudyFile.Assessment(InData("studies/assessment-yoo.toml"));

var Exercise1 = new Exercise(
    () =>
        (givenYoo with { Tunnel = givenYoo.Tunnel with { WallCoefficient = 14 } })
            .FireOf(new("MTX", 2000))
            .Simulate(7200)
            .AirSpeed(7200),
    0.03,
    "Change the tunnel's WallCoefficient, then use FireOf, Simulate(7200) and AirSpeed(7200)."
).Mistake(
    () => givenYoo.FireOf(new("MTX", 2000)).Simulate(7200).AirSpeed(7200),
    "That is with the fitted coefficient of 7."
);

var Exercise2 = new Exercise(
    () =>
        givenYoo.Assess(8) is var first
            ? first
                .Reassess(
                    givenYoo with
                    {
                        Events = givenYoo.Events with { FansWork = 0.99, AgainstAirflow = 1 },
                    }
                )
                .RiskIndex.Value
                / first
                    .Reassess(givenYoo with { Events = givenYoo.Events with { FansWork = 0 } })
                    .RiskIndex.Value
            : 0,
    0.1,
    "Reassess twice, with FansWork at 0.99 and at 0, and divide. Set AgainstAirflow to 1."
);
