namespace RailRisk.Cli;

/// <summary>What running a notebook gave, beside the outputs now in its cells.</summary>
internal sealed class NotebookRun(NotebookFile notebook)
{
    public NotebookFile Notebook => notebook;

    public CellFailure? Failure { get; set; }

    /// <summary>Every value that a cell showed, in order.</summary>
    public IEnumerable<object> Shown =>
        Displays.Values.SelectMany(ofCell => ofCell).Select(display => display.Value).OfType<object>();

    /// <summary>What each cell showed, as it stood when the cell ended.</summary>
    public OrderedDictionary<Cell, Microsoft.DotNet.Interactive.Events.DisplayEvent[]> Displays { get; } = [];

    /// <summary>As the notebook left it.</summary>
    public Language Language { get; set; } = Language.English;

    /// <summary>The content of each file read, by its path from the notebook.</summary>
    public OrderedDictionary<string, byte[]> Inputs { get; } = [];

    public SortedSet<long> Seeds { get; } = [];
}

/// <summary>
/// A message that names the notebook and the cell, and whether the fault lay in the user's input.
/// </summary>
internal sealed record CellFailure(string Message, bool IsBadInput);
