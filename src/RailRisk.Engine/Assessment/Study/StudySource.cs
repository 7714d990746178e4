namespace RailRisk;

/// <summary>
/// The file that a study was read from. It is no part of the study's value, so any two are equal.
/// </summary>
internal abstract class StudySource
{
    /// <summary>Stands in for a study that was made in C#.</summary>
    public static readonly StudySource None = new Missing();

    /// <summary>The study with further settings such as "tunnel.length_m=6000".</summary>
    public abstract AssessmentStudy Read(IEnumerable<string> settings);

    /// <summary>The number that the file states for a dotted key; null if it states none.</summary>
    public virtual double? Stated(string key) => null;

    /// <summary>Whether a dotted key takes only whole numbers.</summary>
    public virtual bool IsWhole(string key) => false;

    public sealed override bool Equals(object? obj) => obj is StudySource;

    public sealed override int GetHashCode() => 0;

    private sealed class Missing : StudySource
    {
        public override AssessmentStudy Read(IEnumerable<string> settings) =>
            throw new InvalidInputException(
                "This study was not read from a file, so it has no keys. "
                    + "Name a number like s => s.Tunnel.WalkwayWidth."
            );
    }
}
