// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenStudy = StudyFile.Assessment(InData("studies/assessment-yoon.toml"));

var Exercise1 = new Exercise(
    () =>
        (
            givenStudy with
            {
                Fatality = new DoseCriterion(),
                Tunnel = givenStudy.Tunnel with { ExitSpacing = 1000 },
            }
        )
            .Assess(64)
            .RiskIndex.Value
        / (givenStudy with { Fatality = new DoseCriterion() }).Assess(64).RiskIndex.Value,
    0.15,
    "Set Fatality to a DoseCriterion. Assess it with each ExitSpacing, and divide the new risk index by the old."
).Mistake(() => 1, "That is by the smoke front. Set Fatality to a DoseCriterion.");

var Exercise2 = new Exercise(
    () => (1 - 0.9) / (1 - 0.1),
    0.02,
    "Only the fires that are not put out kill. Compare those shares."
).Mistake(() => 9, "That is the old risk over the new.");
