using System.Text.Json.Nodes;

namespace RailRisk.Tests;

public sealed class TreeFileTests : IDisposable
{
    private const string Event = "<define-basic-event name='a'><float value='0.1'/></define-basic-event>";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ReferenceFact]
    public void Every_reference_model_agrees_with_SCRAM() =>
        Assert.All(ReferenceJson("mef/expected.json")["cases"]!.AsArray(), one =>
        {
            OpenPsaFile file = OpenPsaFile.Open([
                .. one!["files"]!.AsArray().Select(name => Repository.Reference($"mef/{name}")),
            ]);
            if (one["scram_0_16_2"] is JsonObject initiators)
            {
                Assert.All(initiators, initiator =>
                    Assert.All(initiator.Value!.AsArray(), end =>
                        Close(
                            (double)end![1]!,
                            file.EventTrees.Single(tree => tree.Name == initiator.Key)
                                .Where(sequence => sequence.Name == (string)end[0]!)
                                .Probability,
                            1e-5
                        )
                    )
                );
                return;
            }

            FaultAnalysis analysis = file.TopGates.Single(gate => gate.Name == (string)one["top"]!).Analyse();
            Close((double)one["scram_0_16_2"]!, analysis.Probability, 1e-5);
            Assert.Equal(
                one["cut_sets_by_order"]!.AsArray().Select(count => (double)count!),
                analysis.CutSetsByOrder.Skip(1)
            );
            Assert.All(one["importance"]?.AsObject() ?? [], expected =>
            {
                Importance ours = analysis.Importance.Single(importance => importance.Event == expected.Key);

                // SCRAM prints an infinite reduction worth as 0.
                double[] values =
                [
                    ours.Birnbaum,
                    ours.Criticality,
                    ours.Diagnostic,
                    ours.AchievementWorth,
                    double.IsInfinity(ours.ReductionWorth) ? 0 : ours.ReductionWorth,
                ];
                Assert.All(values.Zip(["MIF", "CIF", "DIF", "RAW", "RRW"]), pair =>
                    Close((double)expected.Value![pair.Second]!, pair.First, 1e-5)
                );
            });
        });

    [Theory]
    [InlineData("<define-substitution name='g'/>", "<define-substitution>", "line 2")]
    [InlineData(
        "<model-data><define-basic-event name='a'><extern-function/></define-basic-event></model-data>",
        "<extern-function>",
        "float"
    )]
    [InlineData(
        "<define-fault-tree name='t'><define-gate name='g'><gate "
            + "name='h'/></define-gate><define-gate name='h'><not><gate "
            + "name='g'/></not></define-gate></define-fault-tree>",
        "cycle",
        "g -> h -> g"
    )]
    [InlineData(
        "<define-fault-tree name='t'><define-gate name='g'><event name='b'/></define-gate>"
            + Event
            + "</define-fault-tree>",
        "'b' is not defined",
        "line 2"
    )]
    [InlineData("<model-data>" + Event + Event + "</model-data>", "'a' is defined twice", "Keep one")]
    [InlineData(
        "<define-fault-tree name='t'><define-gate name='g'><event "
            + "name='a'/></define-gate><define-basic-event name='a'><float "
            + "value='0,1'/></define-basic-event></define-fault-tree>",
        "'0,1'",
        "decimal point"
    )]
    [InlineData(
        "<define-event-tree name='t'><define-branch name='b'><branch "
            + "name='b'/></define-branch><initial-state><branch "
            + "name='b'/></initial-state></define-event-tree>",
        "cycle",
        "b -> b"
    )]
    [InlineData("<define-fault-tree name='t'>", "well-formed", "line 3")]
    public void A_faulty_model_is_refused_by_name(string content, string first, string second) =>
        Refused(
            () => OpenPsaFile.Open(scratch.Write("model.xml", $"<opsa-mef>\n{content}\n</opsa-mef>")),
            "model.xml",
            first,
            second
        );

    [Fact]
    public void Entities_are_never_read() =>
        Refused(
            () =>
                OpenPsaFile.Open(
                    scratch.Write(
                        "model.xml",
                        "<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM "
                            + $"'{scratch.Write("other.txt", "0.5")}'>]><opsa-mef>&x;</opsa-mef>"
                    )
                ),
            "DOCTYPE"
        );

    [Fact]
    public void A_model_that_unfolds_past_the_limit_is_refused_before_it_is_built()
    {
        string Path(string state, int level) =>
            $"<path state='{state}'><collect-expression><float "
            + $"value='0.5'/></collect-expression>{(level < 59 ? $"<branch name='b{level + 1}'/>" : "<sequence name='s'/>")}</path>";
        var levels = Enumerable
            .Range(0, 60)
            .Select(level =>
                $"<define-functional-event name='e{level}'/><define-branch name='b{level}'><fork "
                + $"functional-event='e{level}'>{Path("y", level)}{Path("n", level)}</fork></define-branch>"
            );
        Refused(
            () =>
                OpenPsaFile.Open(
                    scratch.Write(
                        "model.xml",
                        "<opsa-mef><define-event-tree name='t'><define-sequence "
                            + $"name='s'/>{string.Concat(levels)}<initial-state><branch "
                            + "name='b0'/></initial-state></define-event-tree></opsa-mef>"
                    )
                ),
            "1,000,000"
        );
    }

    [Fact]
    public async Task The_command_solves_a_study_and_its_own_export()
    {
        string study = Repository.PathOf("tests/fixtures/format-1/event-tree.toml");
        string export = scratch.PathOf("tree.xml");
        JsonNode direct = JsonNode.Parse(
            (await Command("tree", study, "--json", "--export", export)).Succeeded().Output
        )!;
        JsonNode again = JsonNode.Parse((await Command("tree", export, "--json")).Succeeded().Output)!;

        // A defect, not put out, then the power holds with at least two fans and the speakers.
        Close(
            0.7 * 0.5 * 0.99 * (1 - 3 * 0.01 * 0.9 - 0.001) * 0.95,
            (double)direct["probabilities"]!["S2"]!
        );
        Assert.All(direct["frequencies"]!.AsObject(), end =>
            Close((double)end.Value!, (double)again["frequencies"]![end.Key]!)
        );
    }

    [Theory]
    [InlineData("events.Cause.outcomes.arson=0.2", "'Cause'", "sum to 0.9")]
    [InlineData("events.Put out.ends_if=maybe", "ends_if", "\"yes\" or \"no\"")]
    [InlineData("events.Fans run.when.Couse=arson", "Couse", "Did you mean 'Cause'")]
    [InlineData("gates.no_sound.or=[\"no_sound\"]", "cycle", "no_sound -> no_sound")]
    [InlineData("consequences.3.when.Cause=arson", "none holds", "Cause: defect")]
    public void A_faulty_study_is_refused_by_key(string setting, string first, string second) =>
        Refused(
            () => StudyFile.Risk(Repository.PathOf("tests/fixtures/format-1/event-tree.toml"), setting),
            first,
            second
        );
}
