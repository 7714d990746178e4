namespace RailRisk;

/// <summary>What is known of one key of a study file, or of a table of keys.</summary>
/// <param name="Pattern">The dotted key, with # for an item of a list and * for a name of the user's.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Unit">Empty if it has none.</param>
/// <param name="Default">In Markdown; "required" if there is none.</param>
/// <param name="Basis">Of the default: P, F or A, and perhaps a colon and its source.</param>
/// <param name="BestBasis">The same, if the best estimate has another default.</param>
/// <param name="Note">For the manual, in Markdown.</param>
/// <param name="Property">The way to its value in the study; empty if only the file has it.</param>
/// <param name="UsedIf">The name of what a study must have for it to matter; empty if it always does.</param>
internal sealed record StudyKey(
    string Pattern,
    string Label,
    string Unit,
    string Default,
    string Basis,
    string BestBasis,
    string Note,
    string Property,
    string UsedIf
)
{
    public string[] Path { get; } = Pattern.Split('.');

    public bool IsRequired => Default == "required";

    /// <summary>From a line of columns, of which the last may be left out.</summary>
    public static StudyKey Parse(string line)
    {
        string[] cells = line.Split('|', StringSplitOptions.TrimEntries);
        string Cell(int column) => cells.ElementAtOrDefault(column) ?? "";
        return new(Cell(0), Cell(1), Cell(2), Cell(3), Cell(4), Cell(5), Cell(6), Cell(7), Cell(8));
    }

    /// <summary>Whether it is this key of a file, or lies under it.</summary>
    public bool StartsWith(string[] path) =>
        Path.Length >= path.Length
        && Path.Zip(path).All(step => step.First is "#" or "*" || step.First == step.Second);
}
