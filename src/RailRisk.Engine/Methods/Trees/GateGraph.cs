namespace RailRisk;

/// <summary>
/// A gate by the numbers of its causes; or a basic event, whose own number is then the argument.
/// </summary>
/// <param name="Logic">Its kind.</param>
/// <param name="Causes">Gates before it.</param>
/// <param name="Argument">
/// The least number of causes of an at-least gate, or the number of a basic event.
/// </param>
internal sealed record Gate(Logic Logic, int[] Causes, int Argument = 0)
{
    public bool Equals(Gate? other) =>
        other is not null
        && Logic == other.Logic
        && Argument == other.Argument
        && Causes.AsSpan().SequenceEqual(other.Causes);

    public override int GetHashCode()
    {
        int hash = 8 * Argument + (int)Logic;
        foreach (int cause in Causes)
        {
            hash = hash * 1_000_003 + cause;
        }

        return hash;
    }
}

/// <summary>Faults as numbered gates, each after its causes. Gates that are alike are stored once.</summary>
internal sealed class GateGraph
{
    public const int MostBasicEvents = 5000;

    private readonly List<Gate> gates = [];
    private readonly Dictionary<Gate, int> numbers = [];
    private readonly Dictionary<Fault, int> added = [];
    private readonly OrderedDictionary<string, Term> basicEvents = [];

    public int Count => gates.Count;

    /// <summary>In the order first met.</summary>
    public IReadOnlyList<KeyValuePair<string, Term>> BasicEvents => basicEvents;

    public Gate this[int number] => gates[number];

    public int Add(Gate gate)
    {
        if (numbers.TryAdd(gate, gates.Count))
        {
            gates.Add(gate);
        }

        return numbers[gate];
    }

    public int Add(Fault fault)
    {
        if (!added.TryGetValue(fault, out int number))
        {
            int argument = fault.Logic == Logic.BasicEvent ? NumberOfEvent(fault) : fault.Least;
            number = Add(new Gate(fault.Logic, Array.ConvertAll(fault.Causes, Add), argument));
            added[fault] = number;
        }

        return number;
    }

    /// <summary>How many times each gate is used, under these roots or as one of them.</summary>
    public int[] CountUses(int[] roots)
    {
        int[] uses = new int[Count];
        Array.ForEach(roots, root => uses[root]++);
        for (int number = Count - 1; number >= 0; number--)
        {
            foreach (int cause in uses[number] > 0 ? gates[number].Causes : [])
            {
                uses[cause]++;
            }
        }

        return uses;
    }

    private int NumberOfEvent(Fault basicEvent)
    {
        Term probability = basicEvent.Probability!;
        bool isNew = basicEvents.TryAdd(basicEvent.Name, probability, out int number);
        if (!isNew && !basicEvents[basicEvent.Name].IsSameAs(probability))
        {
            throw new InvalidInputException(
                $"The basic event '{basicEvent.Name}' has two probabilities, "
                    + $"{basicEvents[basicEvent.Name]} and {probability}. Give it one, or use two names."
            );
        }

        return number < MostBasicEvents
            ? number
            : throw new InvalidInputException(
                $"There are more basic events than the limit of {Wording.Count(MostBasicEvents)}. "
                    + "Solve independent subtrees apart."
            );
    }
}
