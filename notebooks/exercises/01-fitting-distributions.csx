// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenLondon = DataFile.Open(InData("samples/brigade-response-london.csv")).Observations();
var givenCorridor = DataFile.Open(InData("samples/walking-speed-corridor.csv")).Observations();

var Exercise1 = new Exercise(
    () => givenCorridor.Fit(Family.Lognormal).Quantile(0.05).Value,
    0.005,
    "Take the lognormal fit, walkingFits[Family.Lognormal], and ask for a Quantile."
).Mistake(
    () => givenCorridor.Fit(Family.Lognormal).Quantile(0.95).Value,
    "That is the limit of the fastest 5 %."
);

var Exercise2 = new Exercise(
    () =>
        givenLondon.Fit(Family.LogLogistic).Distribution.UpperTail(900)
        / givenLondon.Fit(Family.Lognormal).Distribution.UpperTail(900),
    0.02,
    "Divide one fit's Distribution.UpperTail(900) by the other's."
).Mistake(() => 1, "Use UpperTail, not Cdf: nearly all calls are earlier than 900 s under both.");
