namespace RailRisk;

/// <summary>Reads the [basic_events], [common_causes] and [gates] of a study file.</summary>
internal sealed class FaultReader
{
    private readonly OrderedDictionary<string, Fault> faults = [];
    private readonly OrderedDictionary<string, TomlNode> gates;
    private readonly HashSet<string> used = [];
    private readonly List<string> open = [];

    public FaultReader(TomlNode root)
    {
        gates = root.Section("gates").Entries();
        foreach (var (name, node) in root.Section("basic_events").Entries())
        {
            Define(FailureReader.BasicEvent(name, node), node);
        }

        foreach (var (name, node) in root.Section("common_causes").Entries())
        {
            FailureReader.Group(name, node).Members.ToList().ForEach(member => Define(member, node));
        }

        foreach (var (name, node) in gates)
        {
            Find(name, node);
        }
    }

    /// <summary>The gates that no other gate uses.</summary>
    public IEnumerable<Fault> Tops => gates.Keys.Except(used).Select(name => faults[name]);

    /// <summary>A number, a distribution, "rest", or a table that names a fault.</summary>
    public Chance Chance(TomlNode node)
    {
        if (node.Value is string word && Spelling.Plain(word) == "rest")
        {
            return RailRisk.Chance.Rest;
        }

        if (NamedUnder(node, "if") is { } fault)
        {
            return fault;
        }

        return NamedUnder(node, "unless") is { } failure ? !failure : node.Distribution();
    }

    private void Define(Fault fault, TomlNode at)
    {
        if (gates.ContainsKey(fault.Name))
        {
            throw at.Error($"a gate has the same name, '{fault.Name}'. Rename one.");
        }

        if (!faults.TryAdd(fault.Name, fault))
        {
            throw at.Error(
                $"'{fault.Name}' is defined twice. "
                    + "A group defines its members: remove it from [basic_events], "
                    + "or from the other group."
            );
        }
    }

    /// <summary>The fault that a table names under its one key; null if it has no such key.</summary>
    private Fault? NamedUnder(TomlNode node, string key)
    {
        if (node.Value is not OrderedDictionary<string, TomlNode> || !node.Has(key))
        {
            return null;
        }

        TomlNode name = node.Allow(key).Required(key);
        return Find(name.Text(), name);
    }

    private Fault Find(string name, TomlNode at)
    {
        if (faults.TryGetValue(name, out Fault? known))
        {
            return known;
        }

        TomlNode gate = gates.GetValueOrDefault(name)
            ?? throw at.Error(
                "there is no gate or basic event "
                    + $"'{Wording.Excerpt(name)}'.{Spelling.Suggest(name, gates.Keys.Concat(faults.Keys))} "
                    + "Define it under [gates] or [basic_events]."
            );
        if (open.Contains(name))
        {
            string cycle = string.Join(" -> ", [.. open[open.IndexOf(name)..], name]);
            throw at.Error($"the gates form a cycle: {cycle}. Break it.");
        }

        if (open.Count >= Fault.MostDepth)
        {
            throw at.Error(Fault.TooDeep().Message);
        }

        open.Add(name);
        Fault fault = Gate(gate);
        open.RemoveAt(open.Count - 1);
        return faults[name] = fault.Named(name);
    }

    private Fault Gate(TomlNode gate)
    {
        string[] keys =
        [
            .. gate.Allow("and", "or", "not", "xor", "at_least", "of")
                .Entries()
                .Keys.Order(StringComparer.Ordinal),
        ];
        TomlNode listed = keys is ["and" or "or" or "not" or "xor"] or ["at_least", "of"]
            ? gate.Required(keys[^1])
            : throw gate.Error("give one of and, or, not and xor; or at_least with of.");
        TomlNode[] names = listed.Value is string ? [listed] : [.. listed.Items()];
        used.UnionWith(names.Select(name => name.Text()));
        Fault[] causes = Array.ConvertAll(names, name => Find(name.Text(), name));
        int least = gate.Optional("at_least")?.WholeNumber() ?? 0;
        return gate.Blame(() =>
            (keys[0], causes) switch
            {
                ("and", _) => Fault.And(causes),
                ("or", _) => Fault.Or(causes),
                ("at_least", _) => Fault.AtLeast(least, causes),
                ("not", [var only]) => !only,
                ("xor", [var first, var second]) => first ^ second,
                _ => throw new InvalidInputException(
                    $"it has {Wording.Count(causes.Length, "cause")}. "
                        + "Give one to a not gate, and two to an xor gate."
                ),
            }
        );
    }
}
