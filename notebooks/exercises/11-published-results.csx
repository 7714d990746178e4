// Checks for the exercises of this lesson. Each right answer is computed from the lesson's own data.
#load "data-folder.csx"
using RailRisk;

var givenFires = DataFile
    .Open(InData("samples/train-fires-korea.csv"))
    .Accidents("year", "fires", "million train-km");

var Exercise1 = new Exercise(
    () => 100 * givenFires.Between(1999, 2005).Rate.Value,
    0.003,
    "Take the record Between those years, read Rate.Value, and mind the unit."
)
    .Mistake(
        () => 100 * givenFires.Between(1999, 2005).MeanOfRates,
        "That is the mean of the yearly rates again."
    )
    .Mistake(() => givenFires.Between(1999, 2005).Rate.Value, "That is per million train-km.");

var Exercise2 = new Exercise(
    () => 1 / (0.007e-6 * 32 * 2 * 365),
    0.005,
    "Read tree-yoo.toml with the override initiator.rate_per_million_train_km=0.007, and take 1 over its Frequency."
).Mistake(() => 1 / (0.007e-6 * 32 * 365), "The first row counts both directions.");
