using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace RailRisk.Tests;

public class ScramTests
{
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
}
