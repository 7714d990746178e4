namespace RailRisk.Tests;

public class EventTreeTests
{
    private static readonly EventTree Fire = new("Fire", 2);

    [Fact]
    public void Table_2_of_Yoo_is_reproduced()
    {
        EventTree tree = StudyFile.EventTree(Repository.Study("tree-yoo"));
        SequenceGroup Up(string name, string outcome) =>
            tree.Where(path => path.Is("Direction", "up") && path.Is(name, outcome));
        SequenceGroup[] rows =
        [
            tree.Where(_ => true),
            Up("Leaves the tunnel", "yes"),
            Up("Leaves the tunnel", "no"),
            Up("Put out", "yes"),
            Up("Put out", "no"),
        ];

        // The paper cuts its frequencies off, where it could round them. Its return periods are to the year.
        Assert.All(rows.Zip([3567, 7510, 142_694, 158_549, 1_426_940]), row =>
            Close(row.Second, row.First.ReturnPeriod, 0, 1)
        );
        Assert.Equal(
            [280, 133, 700, 630, 700],
            rows.Zip([1e6, 1e6, 1e8, 1e8, 1e9], (row, scale) => (int)(row.Frequency * scale))
        );
    }

    [Fact]
    public void Yoons_driver_knows_more_after_a_detection_and_always_after_a_crash()
    {
        Close(
            0.9 * (0.8 * 0.95 + 0.2 * 0.9),
            StudyFile
                .EventTree(Repository.Study("tree-yoon"))
                .Where(path => path.Is("Driver aware"))
                .Probability
        );
        Close(
            0.9 * 17 / 99,
            StudyFile
                .EventTree(Repository.Study("tree-yoon-abroad"))
                .Where(path => path.Is("Driver aware") && path.Is("Cause", "collision"))
                .Probability
        );
    }

    [Fact]
    public void A_shared_basic_event_is_counted_once()
    {
        Fault power = Fault.Event("Power", 0.1);
        EventTree tree = Fire.Then("Fans", !(power | Fault.Event("Fan", 0.2)))
            .Then("Announcement", !(power | Fault.Event("Speaker", 0.3)));
        Close(
            0.1 + 0.9 * 0.2 * 0.3,
            tree.Where(path => path.Is("Fans", "no") && path.Is("Announcement", "no")).Probability
        );
    }

    [Fact]
    public void Sequences_share_out_the_initiating_frequency() =>
        ForAll(Between(0.01, 5).Array[2, 4].Array[1, 5], weights =>
        {
            EventTree tree = weights
                .Index()
                .Aggregate(Fire, (before, column) =>
                    before.Then(
                        $"E{column.Index}",
                        [.. column.Item.Select((weight, i) => new Branch($"{i}", weight, Ends: i == 1))],
                        normalise: true
                    )
                );
            Close(2, tree.Sequences.Sum(sequence => sequence.Frequency));
            Close(
                2 * weights.Aggregate(1.0, (product, column) => product * column[0] / column.Sum()),
                tree.Sequences[0].Frequency
            );
        });

    [Fact]
    public void A_tree_is_a_model_like_any_other()
    {
        SequenceGroup both = Fire.Then("A", new Uniform(0, 1))
            .Then("B", new Uniform(0, 1))
            .Where(path => path.Is("A") && path.Is("B"));
        Near(0.5, both.ToModel().Simulate(20_000).Margin.Mean);
        Near(0.8, both.Sweep(both.ToModel()["A"].Vary(0, 0.8, 2)).Points[^1].Response, 1e-6);

        // The product of two uniform numbers has variance 7/144, of which each alone gives 3/144.
        Assert.All(both.SobolIndices(1 << 12).Indices, index => Near(3.0 / 7, index.FirstOrder));
    }

    [Fact]
    public void Mistakes_are_named()
    {
        Refused(
            () => Fire.Then("Cause", [new("defect", 0.7), new("arson", 0.29)]),
            "'Cause'",
            "0.99",
            "normalise"
        );
        Refused(
            () => Fire.Then("Cause", [new("defect", new Uniform(0.6, 0.8)), new("arson", 0.3)]),
            "'Cause'",
            "uncertain"
        );
        Refused(
            () => Fire.Then("Cause", [new("a", new Uniform(0.6, 0.8)), new("b", 0.3), new("c", Chance.Rest)]),
            "'Cause'",
            "1.1"
        );
        Refused(
            () =>
                Fire.Then(
                    "Cause",
                    [new("a", Fault.Event("x", 0.5)), new("b", Fault.Event("y", 0.2))]
                ).Sequences,
            "'Cause'",
            "0.7"
        );
        Refused(() => Fire.Then("Detected", 80), "Detected", "percentage");
        Refused(
            () => Fire.Then("Detected", 0.8).Then("Aware", 0.9, path => path.Is("Detcted")),
            "Did you mean 'Detected'"
        );
        Refused(
            () => Fire.Then("Detected", 0.8).Where(path => path.Is("Detected", "true")),
            "'true'",
            "'yes' or 'no'"
        );
        Refused(() => Fire.Then("Detected", 0.8).Then("Detected", 0.9), "no path");
        Refused(
            () =>
                Enumerable
                    .Range(0, 3)
                    .Aggregate(Fire, (tree, i) =>
                        tree.ThenAnyOf($"E{i}", [.. Enumerable.Range(0, 101).Select(n => $"{n}")])
                    ),
            "'E2'",
            "1,000,000"
        );
    }

    [Fact]
    public void A_large_tree_is_drawn_folded_with_nothing_lost()
    {
        Caption[] ends =
        [
            .. Enumerable
                .Range(0, 10)
                .Aggregate(Fire, (tree, i) => tree.Then($"E{i}", 0.5))
                .Chart()
                .Marks.OfType<Caption>()
                .Where(caption => caption.Text.EndsWith(" folded", StringComparison.Ordinal)),
        ];
        Assert.Equal(
            (32, 1024),
            (
                ends.Length,
                ends.Sum(end =>
                    int.Parse(end.Text.Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture)
                )
            )
        );
    }
}
