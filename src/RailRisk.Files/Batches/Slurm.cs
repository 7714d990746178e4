using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace RailRisk;

/// <summary>How a batch is sent to Slurm, as one job array.</summary>
public sealed record Slurm
{
    /// <summary>Your own options for sbatch, such as "--partition=short".</summary>
    public IReadOnlyList<string> Options
    {
        get;
        init => field = value.Freeze();
    } = FrozenList<string>.Empty;

    /// <summary>The most tasks in the array, among which the cases are shared. From 1 to 100,000.</summary>
    public int Tasks
    {
        get;
        init => field = (int)Require.Between(value, 1, 100_000, "The number of tasks");
    } = 200;

    /// <summary>
    /// How a node starts railrisk. If not set: the copy that is running, or else the one on the node's path.
    /// </summary>
    public IReadOnlyList<string> Command
    {
        get;
        init => field = value.Freeze();
    } = OwnCommand().Freeze();

    private static string[] OwnCommand()
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "RailRisk.Cli.dll");
        return Environment.ProcessPath switch
        {
            { } host when File.Exists(tool) && Path.GetFileNameWithoutExtension(host) == "dotnet" =>
            [
                host,
                tool,
            ],
            { } own
                when File.Exists(tool)
                    && Path.GetFileName(own).StartsWith("railrisk", StringComparison.OrdinalIgnoreCase) =>
            [
                own,
            ],
            _ => ["railrisk"],
        };
    }
}

/// <summary>
/// All that the tasks of one array need. Task i does every job whose place is i, counting round.
/// </summary>
internal sealed record SlurmPlan(
    string Text,
    string Name,
    string StudyFolder,
    string[] Settings,
    string Folder,
    int Tasks,
    StoredJob[] Jobs
)
{
    public static void RunTask(string path, int task)
    {
        SlurmPlan plan = JsonSerializer.Deserialize<SlurmPlan>(
            InputFile.ReadBytes(path, 200 * InputFile.Megabyte),
            ResultStore.Style
        )!;
        Require.Between(task, 0, plan.Tasks - 1, "The task's number");
        var source = new StudyText(plan.Text, plan.Name, plan.StudyFolder, plan.Settings);
        var store = new ResultStore(plan.Folder);
        foreach (
            StoredJob job in plan.Jobs.Where((job, place) => place % plan.Tasks == task && !store.Has(job))
        )
        {
            store.Compute(source, job, _ => { });
        }
    }
}

/// <summary>Submits jobs as one array, and waits for it. Slurm does all the scheduling.</summary>
internal sealed class SlurmArray(Slurm slurm, string folder)
{
    public const string Subfolder = "slurm";
    public const string TaskVerb = "batch-task";

    private readonly string home = Path.GetFullPath(Path.Combine(folder, Subfolder));

    /// <param name="source">The study.</param>
    /// <param name="jobs">The work.</param>
    /// <param name="look">Called every second; it throws to cancel the array.</param>
    public void Run(StudyText source, StoredJob[] jobs, Action look)
    {
        string sbatch = Executables.Find("sbatch")
            ?? throw new InvalidInputException(
                "There is no sbatch on this machine's path. "
                    + "Run this on a login node of the cluster, or without Slurm."
            );
        if (
            slurm.Options.FirstOrDefault(option => option.Split('=')[0] is "--array" or "-a" or "--wrap") is
            { } taken
        )
        {
            throw new InvalidInputException(
                $"The option {Wording.Excerpt(taken)} is the batch's own. "
                    + "Leave it out, and give the number of tasks instead."
            );
        }

        int tasks = Math.Min(slurm.Tasks, jobs.Length);
        string script = WriteScript(
            new(
                source.Text,
                source.Name,
                source.FullFolder,
                source.Settings,
                Path.GetFullPath(folder),
                tasks,
                jobs
            )
        );

        // The user's options come later, so they win.
        string[] arguments =
        [
            "--parsable",
            "--wait",
            "--job-name=railrisk",
            $"--chdir={home}",
            "--output=%A_%a.log",
            .. slurm.Options,
            $"--array=0-{tasks - 1}",
            script,
        ];
        using Process process = Process.Start(
            new ProcessStartInfo(sbatch, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Task<string?> number = process.StandardOutput.ReadLineAsync();
        Task<string> complaint = process.StandardError.ReadToEndAsync();
        try
        {
            while (!process.WaitForExit(TimeSpan.FromSeconds(1)))
            {
                look();
            }
        }
        catch (OperationCanceledException)
        {
            Cancel(number.IsCompleted ? number.Result : null);
            process.Kill();
            throw;
        }

        // With a number it was accepted, and a task that failed shows as a result that is missing.
        if (process.ExitCode != 0 && string.IsNullOrEmpty(number.Result))
        {
            throw new InvalidInputException(
                $"Slurm did not take the batch. {complaint.Result.Trim()} Check the options for sbatch."
            );
        }
    }

    private static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static void Cancel(string? number)
    {
        if (number?.Split(';')[0] is { Length: > 0 } job && Executables.Find("scancel") is { } scancel)
        {
            using Process process = Process.Start(scancel, [job]);
            process.WaitForExit();
        }
    }

    private string WriteScript(SlurmPlan plan)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(plan, ResultStore.Style);
        string stem = Path.Combine(home, OutputFile.Hash(json)[..16]);
        string command = string.Join(
            ' ',
            slurm.Command.Append(TaskVerb).Append($"{stem}.json").Select(Quoted)
        );

        // Without a limit, .NET would take every core of a node that it shares.
        string script =
            $"#!/bin/sh\nexport DOTNET_PROCESSOR_COUNT=\"${{SLURM_CPUS_ON_NODE:-1}}\"\n"
            + $"exec {command} \"$SLURM_ARRAY_TASK_ID\"\n";
        OutputFile.Replace($"{stem}.json", json);
        OutputFile.Replace($"{stem}.sh", Encoding.UTF8.GetBytes(script));
        return $"{stem}.sh";
    }
}
