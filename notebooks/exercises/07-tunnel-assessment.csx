// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenStudy = StudyFile.Assessment(InData("studies/assessment-yoon.toml"));

var Exercise1 = new Exercise(() => (givenStudy with { Tunnel = givenStudy.Tunnel with { ExitSpacing = 250 } }).Assess(64).RiskIndex.Value / givenStudy.Assess(64).RiskIndex.Value, 0.06, "Assess a copy whose Tunnel has the new ExitSpacing, and divide its risk index by the old one.")
    .Mistake(() => 0.5, "Half the way is not half the time: the alarm and the doors take as long as before.");

var Exercise2 = new Exercise(() => (1 - 0.9) / (1 - 0.1), 0.02, "Only the fires that are not put out kill. Compare those shares.")
    .Mistake(() => 9, "That is the old risk over the new.");
