using System.CommandLine;

namespace RailRisk.Cli;

internal static class SurvivalVerb
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> file = new("STUDY") { Description = "A study file of kind \"survival\"." };
        Option<string?> samples = Flags.Text(
            "--samples",
            "N",
            "The number of samples; 500000 if not given. With a target, the most to use."
        );
        Option<string?> seed = Flags.Seed();
        Option<string?> method = Flags.Text(
            "--method",
            "monte-carlo|latin-hypercube|sobol",
            "How samples are spread over the inputs."
        );
        Option<string?> target = Flags.Text(
            "--target-error",
            "E",
            "Stop when the standard error of the mortality is this small, such as 1e-4."
        );
        Option<string?> threads = Flags.Text(
            "--threads",
            "N",
            "All cores if not given. The result is the same on any number."
        );
        Option<string[]> set = Flags.Set();
        Option<bool> json = Flags.Json();
        var command = new Command("survival", "Estimate a passenger's mortality by Monte Carlo simulation.")
        {
            file,
            samples,
            seed,
            method,
            target,
            threads,
            set,
            json,
        };
        command.SetAction(parsed =>
        {
            var options = new SimulationOptions
            {
                Samples = parsed.WholeNumber(samples),
                Seed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
                Method = parsed.Keyword<SamplingMethod>(method) ?? SamplingMethod.MonteCarlo,
                TargetStandardError = parsed.Number(target),
                Threads = parsed.Count(threads, 1, 1024),
            };
            SurvivalStudy study = StudyFile.Survival(
                parsed.GetRequiredValue(file),
                parsed.GetRequiredValue(set)
            );

            // A small run first, so that the time reported is that of the computation and not of compiling
            // it.
            study.Simulate(options with { Samples = Math.Min(options.SampleLimit, 2000) });
            SurvivalResult result = study.Simulate(options, terminal.Progress("Simulating"));
            if (parsed.GetValue(json))
            {
                terminal.PrintJson(Summary(result));
            }
            else
            {
                terminal.Print(result.ToTable());
            }
        });
        return command;
    }

    private static object Summary(SurvivalResult result) =>
        new
        {
            Mortality = result.Mortality.Value,
            result.Mortality.StandardError,
            result.Mortality.Lower,
            result.Mortality.Upper,
            result.Simulation.Samples,
            Deaths = result.Simulation.Failures,
            Seconds = result.Simulation.Elapsed.TotalSeconds,
            result.Simulation.Options.Seed,
            Method = Wording.Keyword(result.Simulation.Options.Method),
            Criterion = Wording.Keyword(result.Study.Criterion),
            result.Simulation.Converged,
            result.Simulation.Warnings,
            result.CodedWarnings,
            Program.Version,
        };
}
