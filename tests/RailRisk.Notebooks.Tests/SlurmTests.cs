namespace RailRisk.Tests;

public sealed class SlurmTests : IDisposable
{
    private static readonly string Study = Repository.Study("assessment-design");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [NeedsFact("sbatch", NeedsFactAttribute.Root)]
    public void A_job_array_gives_the_same_numbers_and_sends_again_only_what_was_lost()
    {
        using var cluster = new Cluster();
        string cases = Repository.PathOf("data/samples/design-cases.csv");
        Outcome Run(params string[] arguments) =>
            Repository.Run(scratch.Folder, [cluster.Variable, "dotnet", Repository.Command, .. arguments]);
        Outcome OnSlurm(params string[] more) =>
            Run(["batch", Study, cases, "--out", "it's there", "--slurm", "--tasks", "3", .. more]);
        Run("batch", Study, cases, "--out", "here").Succeeded();

        Assert.Contains(
            "invalid partition",
            OnSlurm("--sbatch=--partition=nowhere").Error,
            StringComparison.OrdinalIgnoreCase
        );

        // A task that cannot open its log is lost.
        Outcome lost = OnSlurm("--sbatch", "--output=%a/task.log");
        Assert.Equal(2, lost.ExitCode);
        Assert.Contains("Run the batch again", lost.Error, StringComparison.Ordinal);

        Assert.Contains(
            "5 assessed now",
            OnSlurm("--sbatch=--time=5").Succeeded().Output,
            StringComparison.Ordinal
        );
        File.Delete(Directory.GetFiles(scratch.PathOf("it's there/cases"))[0]);
        Assert.Contains("1 assessed now", OnSlurm().Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(
            File.ReadAllText(scratch.PathOf("here/results.csv")),
            File.ReadAllText(scratch.PathOf("it's there/results.csv"))
        );

        string[] sobol =
        [
            "vary",
            Study,
            "--method",
            "sobol",
            "--budget",
            "10",
            "--range",
            "tunnel.walkway_width_m",
            "--range",
            "tunnel.area_m2",
            "--json",
        ];
        Assert.Equal(
            Run(sobol).Succeeded().Output,
            Run([.. sobol, "--slurm", "--tasks", "2", "--out", "indices"]).Succeeded().Output
        );
    }
}
