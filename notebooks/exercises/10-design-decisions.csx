// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenStudy = StudyFile.Assessment(InData("studies/assessment-design.toml"));

var Exercise1 = new Exercise(
    () => 2 / (0.01 * (1 - Math.Pow(1.035, -50)) / 0.035),
    0.02,
    "Add up 0.01 / 1.035 to the power of each year from 1 to 50, and divide the cost by that."
).Mistake(() => 2 / (0.01 * 50), "That leaves out the discounting.");

var Exercise2 = new Exercise(
    () =>
        (givenStudy with { Unknowns = new() { WalkingSpeed = 0.8 } }).Assess().RiskIndex.Value
        / givenStudy.Assess().RiskIndex.Value,
    0.08,
    "Give the study Unknowns with a WalkingSpeed of 0.8, assess both, and divide."
).Mistake(
    () => 1.25,
    "That is the factor on the walking time. The dose has a threshold, so deaths do not follow it in proportion."
);
