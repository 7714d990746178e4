// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenKwak = StudyFile.Survival(InData("studies/survival-kwak.toml"));

var Exercise1 = new Exercise(
    () =>
        givenKwak
            .Solve(givenKwak.Vary(s => s.DetectionTime, 50, 600, aspect: Aspect.ScaledMean), 0.15)
            .Answers[0]
            .Value,
    0.03,
    "Use study.Solve with study.Vary(s => s.DetectionTime, ...) and Aspect.ScaledMean. The target is a fraction."
);

var Exercise2 = new Exercise(
    () => 2.0 * 2 / (1 + 2 * 2),
    0.02,
    "Each term's variance is its factor squared. Divide B's by their sum."
)
    .Mistake(() => 2.0 / 3, "Share the variance, not the standard deviation.")
    .Mistake(() => 1.0 / 5, "That is the index of A.");
