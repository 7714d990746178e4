using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace RailRisk;

/// <summary>A job, and the name under which its outcome is stored.</summary>
internal sealed record StoredJob(string Hash, Job Job);

/// <summary>
/// Keeps each outcome in a file of its own, named by a hash of its inputs and of the version. So many
/// machines can write at once, and a run that is killed loses only what it was doing.
/// </summary>
internal sealed class ResultStore(string folder)
{
    public static readonly JsonSerializerOptions Style = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>It changes with the engine's code, so a corrected model reuses no old result.</summary>
    private static readonly Guid Version = typeof(Assessment).Module.ModuleVersionId;

    private readonly SharedSmoke smoke = new();

    /// <summary>Reads the job's study, so a bad job is found here.</summary>
    public static (StoredJob Job, AssessmentStudy Study) Prepare(StudyText source, Job job)
    {
        var (study, inputs) = source.ReadWithHash(job.Settings);
        string whole = $"{Version}\n{inputs}\n{JsonSerializer.Serialize(job, Style)}";
        return (new(OutputFile.Hash(Encoding.UTF8.GetBytes(whole))[..32], job), study);
    }

    public bool Has(StoredJob job) => File.Exists(PathOf(job));

    /// <summary>Null if there is none, or if its file is damaged.</summary>
    public Stored? Find(StoredJob job)
    {
        try
        {
            return Has(job)
                ? JsonSerializer.Deserialize<Stored>(File.ReadAllBytes(PathOf(job)), Style)
                : null;
        }
        catch (JsonException)
        {
            File.Delete(PathOf(job));
            return null;
        }
    }

    /// <summary>
    /// Makes the assessment and stores it. Bad input is stored too, since it would only fail again.
    /// </summary>
    public void Compute(StudyText source, StoredJob planned, Action<double> progress)
    {
        var (job, study) = Prepare(source, planned.Job);
        if (job.Hash != planned.Hash)
        {
            throw new InvalidInputException(
                "A file of the study has changed since the batch was planned, "
                    + "or this is another version of RailRisk. Run the batch again."
            );
        }

        Stored result;
        try
        {
            using var monitor = new WorkMonitor("Assessing", new Relay(progress), default);
            Job work = job.Job;
            Outcome outcome =
                work.Draws > 0
                    ? UncertainWorlds.DrawOne(study, work)
                    : Outcome.Of(smoke.Assess(study, work.Samples, work.Seed, monitor), work.Deaths);
            result = new(outcome, Error: null);
        }
        catch (InvalidInputException exception)
        {
            result = new(Outcome: null, exception.Message);
        }

        OutputFile.Replace(PathOf(job), JsonSerializer.SerializeToUtf8Bytes(result, Style));
    }

    private string PathOf(StoredJob job) => Path.Combine(folder, "cases", $"{job.Hash}.json");

    /// <summary>One of the two is null.</summary>
    internal sealed record Stored(Outcome? Outcome, string? Error);
}
