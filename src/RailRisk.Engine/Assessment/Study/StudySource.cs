namespace RailRisk;

/// <summary>The file of an assessment, which can be read again with other values.</summary>
internal abstract class StudySource : SourceFile
{
    /// <summary>Stands in for a study that was made in C#.</summary>
    public static readonly StudySource None = new Missing();

    /// <summary>The study with further settings such as "tunnel.length_m=6000".</summary>
    public abstract AssessmentStudy Read(IEnumerable<string> settings);

    /// <summary>The number that the file states for a dotted key; null if it states none.</summary>
    public virtual double? Stated(string key) => null;

    /// <summary>Whether a dotted key takes only whole numbers.</summary>
    public virtual bool IsWhole(string key) => false;

    private sealed class Missing : StudySource
    {
        public override AssessmentStudy Read(IEnumerable<string> settings) =>
            throw new InvalidInputException(
                "This study was not read from a file, so it has no keys. "
                    + "Name a number like s => s.Tunnel.WalkwayWidth."
            );
    }
}
