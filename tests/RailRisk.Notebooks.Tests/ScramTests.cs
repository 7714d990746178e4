using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace RailRisk.Tests;

public class ScramTests
{
    private const string Examples = "/usr/share/scram/input";

    [NeedsFact("scram")]
    public void We_agree_on_the_examples_of_SCRAM() =>
        Assert.All(
            [
                "HIPPS/HIPPS",
                "SmallTree/SmallTree",
                "BSCU/BSCU",
                "TwoTrain/common_cause",
                "Chinese/chinese Chinese/mcs_prob",
                "Chinese/chinese Chinese/mixed_mcs_prob",
            ],
            names => Agree([.. names.Split(' ').Select(name => $"{Examples}/{name}.xml")])
        );

    [NeedsFact("scram")]
    public void We_agree_on_every_common_cause_model() =>
        Assert.All(
            [
                ("beta-factor", "0.2"),
                ("MGL", "0.2 0.3 0.4"),
                ("MGL", "0.2 0.3"),
                ("alpha-factor", "0.8 0.1 0.06 0.04"),
                ("phi-factor", "0.8 0.1 0.06 0.04"),
            ],
            group =>
            {
                const string Members =
                    "<basic-event name='A'/><basic-event name='B'/><basic-event "
                    + "name='C'/><basic-event name='D'/>";
                string factors = string.Concat(
                    group.Item2.Split(' ').Select(value => $"<factor>{Floats(value)}</factor>")
                );
                AgreeOn(
                    "<define-gate name='Top'><atleast "
                        + $"min='3'>{Members}</atleast></define-gate><define-CCF-group name='G' "
                        + $"model='{group.Item1}'><members>{Members}</members><distribution>{Floats("0.05")}</distribution><factors>{factors}</factors></define-CCF-group>"
                );
            }
        );

    [NeedsFact("scram")]
    public void We_agree_on_every_model_of_failure_and_every_deviate() =>
        Assert.All(
            [
                Call("exponential", "1e-4 500"),
                Call("GLM", "0.01 1e-3 0.02 60"),
                Call("Weibull", "900 1.5 50 400"),
                Call("periodic-test", "1e-4 720 100 5000"),
                Call("periodic-test", "1e-4 720 0 1440"),
                Call("periodic-test", "1e-3 0.004 300 100 1450"),
                Call("uniform-deviate", "0.1 0.3"),
                Call("normal-deviate", "0.2 0.01"),
                Call("lognormal-deviate", "0.01 3 0.95"),
                Call("lognormal-deviate", "-6 0.5"),
                Call("gamma-deviate", "2 0.01"),
                Call("beta-deviate", "2 30"),
                $"<histogram>{Floats("0")}<bin>{Floats("0.1 3")}</bin><bin>{Floats("0.4 1")}</bin></histogram>",
            ],
            expression =>
                AgreeOn(
                    "<define-gate name='Top'><basic-event "
                        + "name='A'/></define-gate><define-basic-event "
                        + $"name='A'>{expression}</define-basic-event>"
                )
        );

    [NeedsFact("scram")]
    public void SCRAM_reads_our_exports_and_gets_our_numbers() =>
        Assert.All(
            [
                Repository.PathOf("tests/fixtures/format-1/event-tree.toml"),
                Repository.Study("tree-yoo"),
                Repository.Study("tree-yoon-abroad"),
            ],
            study =>
            {
                using var scratch = new Scratch();
                JsonNode ours = JsonNode.Parse(
                    Notebooks
                        .RailRisk(scratch.Folder, "tree", study, "--json", "--export", "tree.xml")
                        .Succeeded()
                        .Output
                )!["frequencies"]!;
                Repository
                    .Run(scratch.Folder, "scram", "--probability", "true", "tree.xml", "-o", "report.xml")
                    .Succeeded();
                Dictionary<string, double> theirs = XDocument
                    .Load(scratch.PathOf("report.xml"))
                    .Descendants("sequence")
                    .ToDictionary(
                        end => (string)end.Attribute("name")!,
                        end => (double)end.Attribute("value")!
                    );
                double total = ours.AsObject().Sum(end => (double)end.Value!);
                Assert.All(ours.AsObject(), end =>
                    Assert.InRange(theirs[end.Key] * total / (double)end.Value!, 1 - 1e-5, 1 + 1e-5)
                );
            }
        );

    private static string Floats(string values) =>
        string.Concat(values.Split(' ').Select(value => $"<float value='{value}'/>"));

    private static string Call(string function, string arguments) =>
        $"<{function}>{Floats(arguments)}</{function}>";

    private static void AgreeOn(string definitions)
    {
        using var scratch = new Scratch();
        Agree([
            scratch.Write(
                "model.xml",
                $"<opsa-mef><define-fault-tree name='F'>{definitions}</define-fault-tree></opsa-mef>"
            ),
        ]);
    }

    private static void Agree(string[] files)
    {
        using var scratch = new Scratch();
        Repository
            .Run(
                scratch.Folder,
                ["scram", "--probability", "true", "--ccf", "true", .. files, "-o", "report.xml"]
            )
            .Succeeded();
        XElement theirs = XDocument
            .Load(scratch.PathOf("report.xml"))
            .Descendants("sum-of-products")
            .Single();
        JsonNode ours = JsonNode.Parse(
            Notebooks.RailRisk(scratch.Folder, ["tree", .. files, "--json"]).Succeeded().Output
        )!;
        double probability = (double)ours["probabilities"]![(string)theirs.Attribute("name")!]!;
        Assert.InRange(probability / (double)theirs.Attribute("probability")!, 1 - 1e-5, 1 + 1e-5);
    }
}
