namespace RailRisk;

/// <summary>
/// Like parts that one cause can fail together, such as fans on one supply. Each member is a fault to use in
/// gates. It keeps its total probability, of which a share is common.
/// </summary>
/// <example><code>
/// var fans = CommonCauseGroup.BetaFactor("Fans", ["Fan A", "Fan B"], each: 0.02, beta: 0.1);
/// var bothFail = fans["Fan A"] &amp; fans["Fan B"];
/// </code></example>
public sealed class CommonCauseGroup
{
    /// <summary>How far the shares of a model may be from summing to 1, as in rounded tables.</summary>
    private const double SumTolerance = 0.01;

    internal CommonCauseGroup(
        string name,
        IReadOnlyList<string> members,
        CommonCauseModel model,
        Term each,
        Term[] factors
    )
    {
        Name = name;
        int[] sizes = [.. CommonCauseModels.Sizes(model, factors.Length, members.Count)];
        RequireSound(members, model, factors, sizes);
        List<Fault>[] causes = [.. members.Select(_ => new List<Fault>())];
        foreach (int size in sizes)
        {
            Term probability = Term.Of(
                x => x[0] * CommonCauseModels.Share(model, x[1..], size, causes.Length),
                [each, .. factors]
            );
            foreach (int[] failed in Subsets(members.Count, size))
            {
                Fault cause = Fault.Event(EventName(members, failed), probability);
                Array.ForEach(failed, member => causes[member].Add(cause));
            }
        }

        Members = members.Select((member, index) => Fault.Or(causes[index]).Named(member)).Freeze();
    }

    /// <summary>The name of the group.</summary>
    public string Name { get; }

    /// <summary>The failure of each member, from any cause.</summary>
    public IReadOnlyList<Fault> Members { get; }

    /// <summary>The failure of the member with this name.</summary>
    public Fault this[string member] =>
        Members.FirstOrDefault(one => one.Name == member)
        ?? throw new InvalidInputException(
            $"'{Name}' has no member '{Wording.Excerpt(member)}'. "
                + $"Give {Wording.List(Members.Select(one => $"'{one.Name}'"), "or")}."
        );

    /// <summary>A member fails alone, or all fail together.</summary>
    /// <param name="name">The group.</param>
    /// <param name="members">Their names; two or more.</param>
    /// <param name="each">How one member fails, from all causes.</param>
    /// <param name="beta">The fraction of its failures that take all the others too.</param>
    public static CommonCauseGroup BetaFactor(
        string name,
        IReadOnlyList<string> members,
        FailureModel each,
        Distribution beta
    ) =>
        new(
            name,
            members,
            CommonCauseModel.BetaFactor,
            each.For(name),
            [Term.Of($"{name}: beta", beta, PhysicalRange.Fraction)]
        );

    /// <summary>The multiple Greek letter (MGL) model.</summary>
    /// <param name="name">The group.</param>
    /// <param name="members">Their names; two or more.</param>
    /// <param name="each">How one member fails, from all causes.</param>
    /// <param name="letters">
    /// Beta, the fraction of its failures that take at least one more; gamma, the fraction of those that take
    /// a third; and so on, to at most one fewer than the members.
    /// </param>
    public static CommonCauseGroup MultipleGreekLetter(
        string name,
        IReadOnlyList<string> members,
        FailureModel each,
        IReadOnlyList<Distribution> letters
    ) =>
        new(
            name,
            members,
            CommonCauseModel.MultipleGreekLetter,
            each.For(name),
            Factors($"{name}: letter", letters)
        );

    /// <summary>The alpha-factor model, for members that are tested at the same time.</summary>
    /// <param name="name">The group.</param>
    /// <param name="members">Their names; two or more.</param>
    /// <param name="each">How one member fails, from all causes.</param>
    /// <param name="alphas">
    /// The fractions of all failure events that take one member, two, and so on. They sum to 1.
    /// </param>
    public static CommonCauseGroup AlphaFactor(
        string name,
        IReadOnlyList<string> members,
        FailureModel each,
        IReadOnlyList<Distribution> alphas
    ) => new(name, members, CommonCauseModel.AlphaFactor, each.For(name), Factors($"{name}: alpha", alphas));

    /// <summary>The group and its members.</summary>
    public override string ToString() => $"{Name}: {Wording.List(Members.Select(member => member.Name))}";

    private static Term[] Factors(string name, IReadOnlyList<Distribution> values) =>
        [.. values.Select((value, index) => Term.Of($"{name} {index + 1}", value, PhysicalRange.Fraction))];

    /// <summary>Every choice of so many members, each in rising order.</summary>
    private static IEnumerable<int[]> Subsets(int members, int size) =>
        size == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(size - 1, members - size + 1)
                .SelectMany(last => Subsets(last, size - 1).Select(int[] (rest) => [.. rest, last]));

    private string EventName(IReadOnlyList<string> members, int[] failed)
    {
        if (failed.Length == 1)
        {
            return $"{members[failed[0]]} alone";
        }

        return failed.Length == members.Count
            ? $"{Name}: all together"
            : $"{Name}: {string.Join(" + ", failed.Select(member => members[member]))}";
    }

    private void RequireSound(
        IReadOnlyList<string> members,
        CommonCauseModel model,
        Term[] factors,
        int[] sizes
    )
    {
        const int MostMembers = 200;
        InvalidInputException Error(string message) => new($"The common-cause group '{Name}' {message}");
        if (
            members.Count is < 2 or > MostMembers
            || members.Distinct().Count() < members.Count
            || members.Any(string.IsNullOrWhiteSpace)
        )
        {
            throw Error(
                $"has the members [{Wording.Excerpt(string.Join(", ", members))}]. "
                    + $"Give from 2 to {MostMembers}, each with a name of its own."
            );
        }

        if (
            factors.Length == 0
            || sizes[^1] > members.Count
            || (model == CommonCauseModel.BetaFactor && factors.Length > 1)
        )
        {
            throw Error(
                $"has {Wording.Count(factors.Length, "factor")} for {members.Count} members. "
                    + "Give one beta, one Greek letter fewer than the members, or one alpha for each."
            );
        }

        Array.ForEach(factors, factor => Require.Within(factor.AtMeans, 0, 1, $"A factor of '{Name}'", ""));
        double sum = factors.Sum(factor => factor.AtMeans);
        if (
            model is CommonCauseModel.AlphaFactor or CommonCauseModel.PhiFactor
            && Math.Abs(sum - 1) > SumTolerance
        )
        {
            throw Error(
                $"has factors that sum to {Wording.Rounded(sum)}, not 1. "
                    + "Start with the fraction of failures that take just one member."
            );
        }

        if (
            sizes.Sum(size => MathNet.Numerics.SpecialFunctions.Binomial(members.Count, size))
            > GateGraph.MostBasicEvents
        )
        {
            throw Error(
                "has more ways to fail together than the limit of "
                    + $"{Wording.Count(GateGraph.MostBasicEvents)} basic events. "
                    + "Use a beta factor, or fewer factors."
            );
        }
    }
}
