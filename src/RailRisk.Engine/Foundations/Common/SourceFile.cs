namespace RailRisk;

/// <summary>
/// The file that a study was read from. It is no part of the study's value, so any two are equal.
/// </summary>
internal class SourceFile
{
    /// <summary>Stands in for a study that was made in C#.</summary>
    public static readonly SourceFile Unknown = new();

    public sealed override bool Equals(object? obj) => obj is SourceFile;

    public sealed override int GetHashCode() => 0;
}
