namespace RailRisk;

/// <summary>One group of a Fortran namelist file, such as &amp;DEVC ID='T', XYZ=1,2,3 /.</summary>
/// <param name="group">Its name in capitals, such as DEVC.</param>
/// <param name="place">Where it starts.</param>
internal sealed class Namelist(string group, Place place)
{
    /// <summary>The elements of each key, by their subscripts from 1.</summary>
    private readonly Dictionary<string, SortedDictionary<int, string>> values = new(
        StringComparer.OrdinalIgnoreCase
    );

    public string Group => group;

    public Place Place => place;

    /// <summary>What is wrong with how it is written; null if nothing.</summary>
    public string? Flaw { get; set; }

    /// <summary>A key that is given twice keeps its later value, as in Fortran.</summary>
    public void Set(string key, int subscript, string value)
    {
        values.TryAdd(key, []);
        values[key][subscript] = value;
    }

    public IEnumerable<string> Texts(string key) =>
        values.TryGetValue(key, out var elements) ? elements.Values.Select(text => text.Trim()) : [];

    public string? Text(string key) => Texts(key).FirstOrDefault();

    /// <summary>Null if the key is absent, or if any element is missing or is no number.</summary>
    public double[]? Numbers(string key)
    {
        if (!values.TryGetValue(key, out var elements) || elements.Keys.Last() != elements.Count)
        {
            return null;
        }

        double?[] numbers = [.. elements.Values.Select(FortranNumber.Read)];
        return numbers.Contains(null) ? null : [.. numbers.OfType<double>()];
    }

    public double? Number(string key) => Numbers(key)?[0];

    /// <summary>Fortran looks at the first letter alone: T, .T. and .true. are all true.</summary>
    public bool? Logical(string key) =>
        Text(key) is { } text ? text.TrimStart('.') is ['T' or 't', ..] : null;
}
