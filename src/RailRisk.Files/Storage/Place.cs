namespace RailRisk;

/// <summary>Where something stands in a user's input, for messages.</summary>
/// <param name="Source">A file's path as the user gave it, or words such as "the study cell".</param>
/// <param name="Line">From 1; 0 for the whole source.</param>
/// <param name="LineWord">What a line is called there.</param>
internal readonly record struct Place(string Source, int Line = 0, string LineWord = "line")
{
    public InvalidInputException Error(string message) => new($"{this}: {message}");

    /// <summary>Runs engine code, and adds this place to any complaint that it makes.</summary>
    public T Blame<T>(Func<T> make, string prefix = "")
    {
        try
        {
            return make();
        }
        catch (InvalidInputException exception)
        {
            throw Error(prefix + exception.Message);
        }
    }

    /// <summary>Some lines in words, such as "lines 3, 7 and 9".</summary>
    public string Describe(IEnumerable<int> lines)
    {
        string[] all = [.. lines.Distinct().Select(line => $"{line}")];
        return $"{LineWord}{(all.Length > 1 ? "s" : "")} {Wording.FirstFew(all, most: 8)}";
    }

    public override string ToString() => Line > 0 ? $"{Source}, {LineWord} {Line}" : Source;
}
