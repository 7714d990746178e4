namespace RailRisk.Cli;

/// <summary>What running a notebook gave, beside the outputs now in its cells.</summary>
internal sealed class NotebookRun(NotebookFile notebook)
{
    public NotebookFile Notebook => notebook;

    public CellFailure? Failure { get; set; }

    /// <summary>Every value that a cell showed, in order.</summary>
    public List<object> Shown { get; } = [];

    /// <summary>The content of each file read, by its path from the notebook.</summary>
    public OrderedDictionary<string, byte[]> Inputs { get; } = [];

    public SortedSet<long> Seeds { get; } = [];
}

/// <summary>
/// A message that names the notebook and the cell, and whether the fault lay in the user's input.
/// </summary>
internal sealed record CellFailure(string Message, bool IsBadInput);
