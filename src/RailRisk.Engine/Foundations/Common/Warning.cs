namespace RailRisk;

/// <summary>A reason to take care with a result.</summary>
/// <param name="Code">What kind it is. Programs should test this, since the text may be reworded.</param>
/// <param name="Text">What is wrong, and what to do about it.</param>
public sealed record Warning(WarningCode Code, string Text)
{
    /// <summary>The text.</summary>
    public override string ToString() => Text;

    /// <summary>The same warning, saying which of several cases it is about.</summary>
    internal Warning About(string subject) => this with { Text = $"{subject}: {Text}" };
}

/// <summary>A result that can warn.</summary>
public interface IHasWarnings
{
    /// <summary>Reasons to take care with it, each with its code; empty if there are none.</summary>
    IReadOnlyList<Warning> CodedWarnings { get; }
}

/// <summary>Finds a result's warnings by their code.</summary>
public static class WarningLookup
{
    /// <summary>Whether the result has a warning of this kind.</summary>
    public static bool HasWarning(this IHasWarnings result, WarningCode code) =>
        result.CodedWarnings.Any(warning => warning.Code == code);

    internal static FrozenList<string> Texts(this IEnumerable<Warning> warnings) =>
        warnings.Select(warning => warning.Text).Freeze();
}
