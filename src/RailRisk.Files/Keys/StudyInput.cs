namespace RailRisk;

/// <summary>Where the value of an input comes from.</summary>
public enum InputOrigin
{
    /// <summary>The user gave it, in the file or in C#.</summary>
    User,

    /// <summary>A default that a paper or a standard prints.</summary>
    Published,

    /// <summary>A default that was fitted to measurements, or to a paper's results.</summary>
    Fitted,

    /// <summary>A default that rests on judgement alone.</summary>
    Assumed,
}

/// <summary>One value that a study uses.</summary>
/// <param name="Key">Its dotted key in a study file; empty if it has none.</param>
/// <param name="Name">What it is, in words.</param>
/// <param name="Value">A number, a distribution or a choice, as text.</param>
/// <param name="Unit">Empty if it has none.</param>
/// <param name="Origin">Whether it is the user's, or a default of one kind or another.</param>
/// <param name="Source">The user's entry under [sources], or what a default rests on; may be empty.</param>
public sealed record StudyInput(
    string Key,
    string Name,
    string Value,
    string Unit,
    InputOrigin Origin,
    string Source
);
