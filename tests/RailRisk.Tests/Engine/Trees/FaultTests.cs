namespace RailRisk.Tests;

public class FaultTests
{
    private const int Events = 6;

    /// <summary>
    /// A random fault tree, with its truth table worked out beside it as a bit for each of the 64 states.
    /// </summary>
    private static readonly Gen<(Fault Fault, ulong Truth, double[] Probabilities)> Trees = Gen.Select(
        Between(0.01, 0.9).Array[Events],
        Gen.Int[0, 9999].Array[4].Array[1, 12],
        (probabilities, gates) =>
        {
            List<(Fault Fault, ulong Truth)> made =
            [
                .. probabilities.Select(
                    (p, i) =>
                        (
                            Fault.Event($"{i}", p),
                            Enumerable
                                .Range(0, 64)
                                .Aggregate(0UL, (bits, state) => bits | (ulong)((state >> i) & 1) << state)
                        )
                ),
            ];
            foreach (int[] picks in gates)
            {
                var a = made[^1];
                var b = made[picks[1] % made.Count];
                var c = made[picks[2] % made.Count];
                made.Add(
                    (picks[0] % 5) switch
                    {
                        0 => (a.Fault & b.Fault, a.Truth & b.Truth),
                        1 => (a.Fault | b.Fault, a.Truth | b.Truth),
                        2 => (a.Fault ^ b.Fault, a.Truth ^ b.Truth),
                        3 => (!a.Fault, ~a.Truth),
                        _ => (
                            Fault.AtLeast(2, a.Fault, b.Fault, c.Fault),
                            (a.Truth & b.Truth) | (a.Truth & c.Truth) | (b.Truth & c.Truth)
                        ),
                    }
                );
            }

            return (made[^1].Fault, made[^1].Truth, probabilities);
        }
    );

    [Fact]
    public void Probability_and_importance_match_the_truth_table() => ForAll(Trees, tree =>
        {
            FaultAnalysis analysis = tree.Fault.Analyse();
            Close(Enumerated(tree.Truth, tree.Probabilities), analysis.Probability, 1e-12, 1e-15);
            Assert.All(analysis.Importance, one =>
            {
                double Given(double state) =>
                    Enumerated(
                        tree.Truth,
                        [.. tree.Probabilities.Select((p, i) => $"{i}" == one.Event ? state : p)]
                    );
                Close(Given(1) - Given(0), one.Birnbaum, 1e-9, 1e-14);
                Close(analysis.Probability / Given(0), one.ReductionWorth);
            });
        });

    [Fact]
    public void Cut_sets_are_the_least_states_that_fail_and_come_most_probable_first() =>
        ForAll(Trees, tree =>
        {
            int[] failing = [.. Enumerable.Range(0, 64).Where(state => (tree.Truth >> state & 1) == 1)];
            IReadOnlyList<CutSet> sets = tree.Fault.Analyse().CutSets(100);
            Assert.Equal(
                failing.Where(state => !failing.Any(other => other != state && (other & state) == other)),
                sets.Select(set => set.Events.Sum(name => 1 << (name[0] - '0'))).Order()
            );
            Assert.All(sets.Zip(sets.Skip(1)), pair =>
                Assert.True(pair.First.Probability >= pair.Second.Probability * (1 - 1e-12))
            );
        });

    [Fact]
    public void An_export_reads_back_with_the_same_probability() =>
        ForAll(
            Trees,
            tree =>
            {
                using var scratch = new Scratch();
                new OpenPsaFile([], [tree.Fault]).Save(scratch.PathOf("fault.xml"));
                Close(
                    Enumerated(tree.Truth, tree.Probabilities),
                    Assert
                        .Single(OpenPsaFile.Open(scratch.PathOf("fault.xml")).TopGates)
                        .Analyse()
                        .Probability,
                    1e-12,
                    1e-15
                );
            },
            count: 30
        );

    [Fact]
    public void A_wide_vote_is_binomial() =>
        Close(
            1 - MathNet.Numerics.Distributions.Binomial.CDF(0.1, 300, 39),
            Fault
                .AtLeast(40, Enumerable.Range(0, 300).Select(i => Fault.Event($"Fan {i}", 0.1)))
                .Analyse()
                .Probability
        );

    [Fact]
    public void A_fault_is_a_model_of_its_basic_events() =>
        Near(
            1 - 0.8 * 0.9,
            (Fault.Event("a", new Uniform(0.1, 0.3)) | Fault.Event("b", 0.1))
                .ToModel()
                .Simulate(10_000)
                .Margin.Mean
        );

    [Fact]
    public void One_name_has_one_probability() =>
        Refused(
            () => (Fault.Event("Power", 0.1) & Fault.Event("Power", 0.2)).Analyse(),
            "Power",
            "0.1",
            "0.2"
        );

    private static double Enumerated(ulong truth, double[] probabilities) =>
        Enumerable
            .Range(0, 64)
            .Where(state => (truth >> state & 1) == 1)
            .Sum(state =>
                probabilities
                    .Select((p, i) => (state >> i & 1) == 1 ? p : 1 - p)
                    .Aggregate((product, p) => product * p)
            );
}
