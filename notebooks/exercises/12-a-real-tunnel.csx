// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
using RailRisk;

var Exercise1 = new Exercise(
    () => 70 / (0.143 * 1.3),
    0.02,
    "Find the door's flow in people a second, and divide the people by it."
).Mistake(() => 70 / 0.143, "That is for a door of 1 m.");

var Exercise2 = new Exercise(
    () => 1 - 4 * 60 * 80 / 3.6 / 9500,
    0.02,
    "How far does it get in 4 minutes? Those noticed farther than that from the portal stop inside."
).Mistake(() => 4 * 60 * 80 / 3.6 / 9500, "That is the fraction that gets out.");
