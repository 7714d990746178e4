// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenYoo = StudyFile.EventTree(InData("studies/tree-yoo.toml"));

var Exercise1 = new Exercise(
    () => givenYoo.Where(path => path.Is("Fans run", "no")).ReturnPeriod,
    0.01,
    "Pick the sequences with yoo.Where and path.Is, then read ReturnPeriod."
)
    .Mistake(
        () => givenYoo.Where(path => !path.Is("Fans run")).ReturnPeriod,
        "That also counts the sequences that ended before the fans were asked. Ask for the outcome no."
    )
    .Mistake(
        () => givenYoo.Where(path => path.Is("Fans run", "no")).Frequency,
        "That is the frequency. The return period is one over it."
    );

var Exercise2 = new Exercise(
    () => new Risk([new("Fire", 1e-5, 40)]).Judge(Criteria.Dutch(2000)).Margin,
    0.01,
    "Make a Risk of one scenario, judge it by Criteria.Dutch with the length in metres, and read Margin."
).Mistake(
    () => new Risk([new("Fire", 1e-5, 40)]).Judge(Criteria.Dutch(1000)).Margin,
    "The Dutch limit is per kilometre, and there are two."
);
