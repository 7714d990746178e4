namespace RailRisk;

/// <summary>
/// The branches of one event, checked. Many places in a tree may share it. One with no event is a plain
/// factor on a path.
/// </summary>
internal sealed class Fork
{
    public const string Yes = "yes";
    public const string No = "no";
    public const double Tolerance = 1e-6;

    public Fork(string name, string label, Branch[] branches, bool normalise = false)
    {
        Event = name;
        Label = label;
        Branches = branches;
        Normalises = normalise;
        Rest = Array.FindIndex(branches, branch => branch.Chance == Chance.Rest);
        RequireWellFormed();
        if (HasConditions)
        {
            // The rest is then a fault too: that none of the others happens.
            if (Rest >= 0)
            {
                Fault anyOther = Fault.Or(branches.Select(other => other.Chance.Condition).OfType<Fault>());
                Branches = [.. branches];
                Branches[Rest] = branches[Rest] with { Chance = !anyOther };
            }

            Rest = -1;
        }
        else if (name.Length > 0)
        {
            RequireSumOfOne();

            // The last branch takes up the change when a sweep moves another.
            Rest = Rest < 0 && !normalise ? branches.Length - 1 : Rest;
        }
    }

    public string Event { get; }

    /// <summary>The event, and which of its cases this is.</summary>
    public string Label { get; }

    public Branch[] Branches { get; }

    public bool Normalises { get; }

    /// <summary>The branch whose probability follows from the others', or -1.</summary>
    public int Rest { get; }

    public bool HasConditions => Branches.Any(branch => branch.Chance.Condition is not null);

    /// <summary>Null if the branch has no probability of its own.</summary>
    public Input? InputOf(int branch)
    {
        var (outcome, chance, _) = Branches[branch];
        if (branch == Rest || chance.Probability is not { } probability)
        {
            return null;
        }

        string name = outcome is Yes or "" ? Label : $"{Label}: {outcome}";
        return new(name, probability)
        {
            Range = Normalises ? PhysicalRange.NotNegative : PhysicalRange.Fraction,
        };
    }

    public InvalidInputException Error(string message) => new($"The branches of '{Label}' {message}");

    private void RequireWellFormed()
    {
        int rests = Branches.Count(branch => branch.Chance == Chance.Rest);
        string? repeated = Branches
            .CountBy(branch => branch.Outcome)
            .FirstOrDefault(same => same.Value > 1)
            .Key;
        bool hasProbabilities = Branches.Any(branch => branch.Chance.Probability is not null);
        RefuseIf(Branches.Length == 0, "are missing. Give at least one.");
        RefuseIf(repeated is not null, $"have the outcome '{repeated}' twice. Keep one.");
        RefuseIf(rests > 1, "have more than one that takes the rest. Give all but one a probability.");
        RefuseIf(
            Normalises && (rests > 0 || HasConditions),
            "cannot be normalised. Give each a number or a distribution as its weight."
        );
        RefuseIf(
            rests > 0 && HasConditions && hasProbabilities,
            "mix probabilities and fault trees. Give one kind, or make two events."
        );
        for (int branch = 0; branch < Branches.Length; branch++)
        {
            InputOf(branch)?.RequireInRange();
        }
    }

    private void RequireSumOfOne()
    {
        Distribution[] given =
        [
            .. Branches.Select(branch => branch.Chance.Probability).OfType<Distribution>(),
        ];
        if (Normalises)
        {
            RefuseIf(
                !(given.Sum(weight => weight.Mean) > 0),
                "all have weight 0. Give one a weight above 0."
            );
            return;
        }

        double most = given.Sum(probability => probability.UpperQuantile(RandomStream.SmallestUniform));
        string sum = Wording.Rounded(most, 7);
        if (Rest >= 0)
        {
            RefuseIf(
                most > 1 + Tolerance,
                $"can sum to {sum}, which leaves nothing for the rest. "
                    + "Lower them, or give each a weight and ask to normalise."
            );
            return;
        }

        RefuseIf(
            given.Any(probability => probability.IsRandom),
            "are uncertain, so they cannot always sum to 1. Let one take the rest, or ask to normalise."
        );
        RefuseIf(
            Math.Abs(most - 1) > Tolerance,
            $"sum to {sum}, not 1. Correct them, let one take the rest, or ask to normalise."
        );
    }

    private void RefuseIf(bool isWrong, string fault)
    {
        if (isWrong)
        {
            throw Error(fault);
        }
    }
}

/// <summary>One branch taken, with all that came before it.</summary>
internal sealed class Turn(Turn? before, Fork fork, int index)
{
    public Turn? Before => before;

    public Fork Fork => fork;

    public int Index => index;

    public int Depth { get; } = before is null ? 0 : before.Depth + 1;

    public Branch Branch => fork.Branches[index];
}
