using System.Collections.ObjectModel;

namespace RailRisk;

/// <summary>One kind of accident.</summary>
/// <param name="Name">A name for tables.</param>
/// <param name="Frequency">How often it happens, per year.</param>
/// <param name="Deaths">A number, or how the number varies from one such accident to the next.</param>
public sealed record Scenario(string Name, double Frequency, Distribution Deaths)
{
    /// <summary>Its sequence, if it comes from an event tree.</summary>
    public Sequence? Sequence { get; internal init; }
}

/// <summary>What a scenario, or a group of them, adds to the risk.</summary>
/// <param name="Name">The scenario or group.</param>
/// <param name="Frequency">How often it happens, per year.</param>
/// <param name="RiskIndex">Its expected deaths a year.</param>
/// <param name="Share">Its part of the whole risk index, as a fraction.</param>
public sealed record Contribution(string Name, double Frequency, double RiskIndex, double Share);

/// <summary>A list with a type of its own, so that it shows itself as one table.</summary>
internal sealed class Ranking(IEnumerable<Contribution> contributions)
    : ReadOnlyCollection<Contribution>([.. contributions]);

/// <summary>
/// Scenarios with their frequencies and deaths. As a study it gives the risk index as a function of its
/// tree's inputs.
/// </summary>
public sealed class Risk : IStudy
{
    /// <summary>The risk of scenarios that exclude each other.</summary>
    public Risk(IEnumerable<Scenario> scenarios, string name = "")
    {
        Scenarios = scenarios.Freeze();
        Name = name;
        RiskIndex = ExpectedDeaths(Scenarios);
    }

    /// <summary>The risk of a tree's sequences.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="deaths">Gives each sequence a number of deaths, or a distribution of it.</param>
    /// <param name="name">What to call it in tables and charts.</param>
    public Risk(EventTree tree, Func<Sequence, Distribution> deaths, string name = "")
        : this(
            tree.Sequences.Select(sequence => new Scenario(
                sequence.Name,
                sequence.Frequency,
                deaths(sequence)
            )
            {
                Sequence = sequence,
            }),
            name
        ) => Tree = tree;

    /// <summary>What it is called in tables and charts; may be empty.</summary>
    public string Name { get; }

    /// <summary>Every scenario, with or without deaths.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; }

    /// <summary>The tree that the scenarios come from, if any.</summary>
    public EventTree? Tree { get; }

    /// <summary>The expected deaths a year, with uncertain inputs at their means.</summary>
    public double RiskIndex { get; }

    /// <summary>How often N or more die. It uses each scenario's whole distribution of deaths.</summary>
    public FnCurve Curve => field ??= new(Scenarios);

    /// <summary>
    /// Deaths and injuries as one number: 10 serious or 200 minor injuries count as a death (Kwak, Wang and
    /// Hong).
    /// </summary>
    public static double EquivalentFatalities(
        double deaths,
        double seriousInjuries = 0,
        double minorInjuries = 0
    ) =>
        Require.NotNegative(deaths)
        + Require.NotNegative(seriousInjuries) / 10
        + Require.NotNegative(minorInjuries) / 200;

    /// <summary>One person's probability of death a year.</summary>
    /// <param name="people">
    /// How many share the risk equally: for a commuter, all passenger journeys a year over the commuter's
    /// own.
    /// </param>
    public double IndividualRisk(double people) => RiskIndex / Require.Positive(people);

    /// <summary>
    /// The parts of the risk index, the largest first: by how the given events went, or by scenario if none
    /// is given.
    /// </summary>
    public IReadOnlyList<Contribution> Contributions(params string[] events)
    {
        string PartOf(Scenario scenario) =>
            events.Length == 0 ? scenario.Name : (scenario.Sequence ?? throw NoTree()).Describe(events);
        Contribution ContributionOf(IGrouping<string, Scenario> part)
        {
            double frequency = part.Sum(scenario => scenario.Frequency);
            double index = part.Sum(scenario => scenario.Frequency * scenario.Deaths.Mean);
            return new(part.Key, frequency, index, Share: RiskIndex > 0 ? index / RiskIndex : 0);
        }

        return new Ranking(
            Scenarios
                .GroupBy(PartOf)
                .Select(ContributionOf)
                .OrderByDescending(contribution => contribution.RiskIndex)
        );
    }

    /// <summary>Whether the risk meets a criterion, and by how much.</summary>
    public Verdict Judge(RiskCriterion criterion) => criterion.Judge(this);

    /// <summary>The risk index as a function of the tree's rate and probabilities.</summary>
    public Model ToModel() =>
        TreeFunction.ModelOf(
            Tree ?? throw NoTree(),
            Scenarios.Select(scenario => (scenario.Sequence!, scenario.Deaths.Mean)),
            new("Risk index", "deaths a year")
        );

    /// <summary>The risk index.</summary>
    public override string ToString() =>
        $"{(Name.Length > 0 ? $"{Name}: risk" : "Risk")} index {Wording.Rounded(RiskIndex, 3)} deaths a year";

    /// <summary>
    /// The sum of frequency x mean deaths. Many scenarios share a distribution, so each is checked once.
    /// </summary>
    private static double ExpectedDeaths(IEnumerable<Scenario> scenarios)
    {
        Dictionary<Distribution, double> means = [];
        double sum = 0;
        foreach (var (name, frequency, deaths) in scenarios)
        {
            if (!means.TryGetValue(deaths, out double mean))
            {
                PhysicalRanges.Require(deaths, PhysicalRange.NotNegative, $"The deaths of {name}");
                mean = Require.Finite(deaths.Mean, $"The mean deaths of {name}");
                means[deaths] = mean;
            }

            sum += Require.NotNegative(frequency, $"The frequency of {name}") * mean;
        }

        return sum;
    }

    private static InvalidInputException NoTree() =>
        new(
            "These scenarios come from no event tree, so they have no events or inputs. "
                + "Make the risk with new Risk(tree, deaths)."
        );
}
