using System.CommandLine;

namespace RailRisk.Cli;

/// <summary>The options that send a verb's assessments to Slurm.</summary>
internal sealed class SlurmFlags
{
    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Run the assessments as a Slurm job array, and wait for it.",
    };
    private readonly Option<string?> tasks = Flags.Text(
        "--tasks",
        "N",
        "The most tasks in that array; 200 if not given."
    );
    private readonly Option<string[]> options = new("--sbatch")
    {
        Description = "An option to pass to sbatch, as in --sbatch=--partition=short. May be repeated.",
        HelpName = "OPTION",
        DefaultValueFactory = _ => [],
    };

    public void AddTo(Command command) => Array.ForEach<Option>([slurm, tasks, options], command.Add);

    /// <summary>Null if Slurm is not asked for.</summary>
    public Slurm? Read(ParseResult parsed)
    {
        var cluster = new Slurm { Options = parsed.GetRequiredValue(options) };
        int? count = parsed.Count(tasks, 1, 100_000);
        if (parsed.GetValue(slurm))
        {
            return cluster with { Tasks = count ?? cluster.Tasks };
        }

        return cluster.Options.Count == 0 && count is null
            ? null
            : throw new InvalidInputException(
                "--sbatch and --tasks are for Slurm. Add --slurm, or leave them out."
            );
    }
}
