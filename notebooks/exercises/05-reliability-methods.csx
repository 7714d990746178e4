// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
using RailRisk;

var Exercise1 = new Exercise(() => Reliability.Beta(1e-6), 0.005, "Use Reliability.Beta.").Mistake(
    () => -Reliability.Beta(1e-6),
    "Beta is positive when failure is rare."
);

var Exercise2 = new Exercise(
    () =>
        Reliability.Overlap(Lognormal.FromMeanAndSd(400, 80), new Normal(1100, 150)).FailureProbability.Value,
    0.05,
    "Use Reliability.Overlap, with Lognormal.FromMeanAndSd for the required time."
).Mistake(
    () => Reliability.Probability(700.0 / 170),
    "That is the answer for two normal times. The lognormal has a longer tail."
);
