namespace RailRisk;

/// <summary>Basic events that together cause the fault, with none to spare.</summary>
/// <param name="Events">Their names.</param>
/// <param name="Probability">That all of them happen.</param>
public sealed record CutSet(IReadOnlyList<string> Events, double Probability);

/// <summary>How much one basic event matters to a fault.</summary>
/// <param name="Event">Its name.</param>
/// <param name="Probability">Its own probability.</param>
/// <param name="Birnbaum">The fault's probability with the event, less that without it.</param>
/// <param name="Criticality">The share of the fault's probability that would go with the event.</param>
/// <param name="Diagnostic">The probability of the event, given the fault.</param>
/// <param name="AchievementWorth">
/// The factor by which the fault grows likelier if the event is certain.
/// </param>
/// <param name="ReductionWorth">
/// The factor by which it grows rarer without the event; infinite if it needs the event.
/// </param>
public sealed record Importance(
    string Event,
    double Probability,
    double Birnbaum,
    double Criticality,
    double Diagnostic,
    double AchievementWorth,
    double ReductionWorth
);

/// <summary>The exact solution of a fault tree, with each uncertain probability at its mean.</summary>
public sealed class FaultAnalysis
{
    private readonly DecisionDiagram diagram;
    private readonly int root;
    private readonly string[] names;
    private readonly double[] means;
    private readonly Lazy<CutSetFamily> family;

    internal FaultAnalysis(Fault fault)
    {
        var gates = new GateGraph();
        diagram = DecisionDiagram.Of(gates, [gates.Add(fault)]);
        root = diagram.Roots[0];
        names = [.. gates.BasicEvents.Select(entry => entry.Key)];
        means = [.. gates.BasicEvents.Select(entry => entry.Value.AtMeans)];
        Fault = fault;
        Probability = Solve(means)[root];
        family = new(() => new(diagram));
    }

    /// <summary>The top of the tree.</summary>
    public Fault Fault { get; }

    /// <summary>The probability of the fault, as a fraction.</summary>
    public double Probability { get; }

    /// <summary>How many minimal cut sets have no event, one event, two events and so on.</summary>
    public IReadOnlyList<double> CutSetsByOrder => field ??= family.Value.CountByOrder().Freeze();

    /// <summary>The number of minimal cut sets.</summary>
    public double CutSetCount => CutSetsByOrder.Sum();

    /// <summary>
    /// Each basic event's importance, the most critical first; empty if the fault cannot happen.
    /// </summary>
    public IReadOnlyList<Importance> Importance =>
        field ??= Probability > 0 ? Measure().OrderByDescending(one => one.Criticality).Freeze() : [];

    /// <summary>
    /// The most probable minimal cut sets, up to a million. An event that must not happen, under a not or xor
    /// gate, is left out of them.
    /// </summary>
    public IReadOnlyList<CutSet> CutSets(int most = 20) =>
        family
            .Value.Ranked(means)
            .Take((int)Require.Between(most, 1, 1_000_000))
            .Select(set => new CutSet(
                set.Select(variable => names[variable]).Freeze(),
                set.Aggregate(1.0, (product, variable) => product * means[variable])
            ))
            .Freeze();

    /// <summary>The fault and its probability.</summary>
    public override string ToString() => $"{Fault}: probability {Wording.Rounded(Probability, 6)}";

    private double[] Solve(double[] probabilities)
    {
        double[] results = new double[diagram.Nodes.Length];
        diagram.Evaluate(probabilities, results);
        return results;
    }

    /// <summary>
    /// The derivative of the probability by that of each basic event. One pass from the top gives them all.
    /// </summary>
    private double[] Slopes()
    {
        double[] below = Solve(means);
        double[] reach = new double[below.Length];
        double[] slopes = new double[names.Length];
        reach[root] = 1;
        for (int index = below.Length - 1; index > 1; index--)
        {
            var (variable, high, low) = diagram.Nodes[index];
            double probability = diagram.ProbabilityOf(variable, means, below);
            double slope = reach[index] * (below[high] - below[low]);
            reach[high] += reach[index] * probability;
            reach[low] += reach[index] * (1 - probability);
            if (diagram.ModuleOf(variable) is { } module)
            {
                reach[module] += slope;
            }
            else
            {
                slopes[diagram.EventOf(variable)] += slope;
            }
        }

        return slopes;
    }

    private IEnumerable<Importance> Measure()
    {
        double[] slopes = Slopes();

        // The probability is linear in each event's. Where the subtraction cancels, the tree is solved again.
        double Given(int variable, double state)
        {
            double linear = Probability + (state - means[variable]) * slopes[variable];
            return linear > 1e-6 * Probability
                ? linear
                : Solve([.. means[..variable], state, .. means[(variable + 1)..]])[root];
        }

        return names.Select(
            (name, variable) =>
            {
                double own = means[variable];
                double achievementWorth = Given(variable, 1) / Probability;
                return new Importance(
                    name,
                    own,
                    Birnbaum: slopes[variable],
                    Criticality: own * slopes[variable] / Probability,
                    Diagnostic: own * achievementWorth,
                    achievementWorth,
                    ReductionWorth: Probability / Given(variable, 0)
                );
            }
        );
    }
}
