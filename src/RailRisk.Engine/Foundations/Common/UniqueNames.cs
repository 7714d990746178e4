namespace RailRisk;

/// <summary>Hands out each name once. A name asked for again gets a number.</summary>
internal sealed class UniqueNames(string separator = " ")
{
    private readonly Dictionary<string, int> copies = [];

    public string Take(string wanted)
    {
        string name = wanted;
        while (!copies.TryAdd(name, 1))
        {
            name = $"{wanted}{separator}{++copies[wanted]}";
        }

        return name;
    }
}
