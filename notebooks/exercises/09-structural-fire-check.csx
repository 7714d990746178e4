// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
using RailRisk;

var Exercise1 = new Exercise(
    () => Reliability.Beta(Eurocode.TargetGivenFire(10 * 6e-4)),
    0.005,
    "Find the fires a year, then Eurocode.TargetGivenFire, then Reliability.Beta."
)
    .Mistake(() => Reliability.Beta(Eurocode.TargetGivenFire(6e-4)), "That is for one kilometre.")
    .Mistake(
        () => Reliability.Beta(Eurocode.YearlyTarget),
        "That is the yearly index. Divide the target by the frequency of fire first."
    );

var Exercise2 = new Exercise(
    () => new Concrete().Heat(FireCurve.Hydrocarbon, 0.4).Peak(0.04),
    0.01,
    "Use new Concrete().Heat(curve, thickness).Peak(depth), with lengths in metres."
).Mistake(() => new Concrete().Heat(FireCurve.Iso834, 0.4).Peak(0.04), "That is under ISO 834.");
