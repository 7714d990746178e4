// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenKwak = StudyFile.Survival(InData("studies/survival-kwak.toml"));

var Exercise1 = new Exercise(
    () => new Normal(300, 250).Cdf(0),
    0.02,
    "The margin AT - RT is normal. Find its mean and sd, then its Cdf at 0."
)
    .Mistake(() => new Normal(300, 350).Cdf(0), "Variances add; standard deviations do not.")
    .Mistake(() => new Normal(300, 250).UpperTail(0), "That is the probability of surviving.");

var Exercise2 = new Exercise(
    () => (givenKwak with { RescueArrival = Lognormal.FromMeanAndSd(450, 300) }).Simulate().Mortality.Value,
    0.04,
    "Change one input with: study with { RescueArrival = Lognormal.FromMeanAndSd(...) }."
).Mistake(
    () => (givenKwak with { RescueArrival = Lognormal.FromMeanAndSd(450, 600) }).Simulate().Mortality.Value,
    "The sd changes too."
);

var Exercise3 = new Exercise(
    () =>
        (givenKwak with { EscapeDistance = 250, Criterion = SurvivalCriterion.SmokeOvertakes })
            .Simulate()
            .Mortality.Value,
    0.025,
    "Change both EscapeDistance and Criterion in one with expression."
).Mistake(
    () => (givenKwak with { EscapeDistance = 250 }).Simulate().Mortality.Value,
    "That is the published criterion. Set Criterion = SurvivalCriterion.SmokeOvertakes."
);
