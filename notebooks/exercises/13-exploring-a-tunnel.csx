// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenStudy = StudyFile.Assessment(InData("studies/assessment-design.toml"));

var Exercise1 = new Exercise(
    () => givenStudy.Assess().Verdict.Margin,
    0.15,
    "Divide the limit by the frequency, where the curve comes nearest to it."
).Mistake(() => 1 / givenStudy.Assess().Verdict.Margin, "That is the share of the limit that is used now.");

var Exercise2 = new Exercise(
    () =>
        givenStudy.Explore("trains.Intercity.people=400:500").At(500).Assess().RiskIndex.Value
        / givenStudy.Assess().RiskIndex.Value,
    0.1,
    "Explore trains.Intercity.people from 400 to 500, and divide the ends of its tornado."
).Mistake(() => 1.25, "That is the factor on the people. Those at the back of the queue also wait longer.");
