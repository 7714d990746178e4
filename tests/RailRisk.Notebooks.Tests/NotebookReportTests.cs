using System.Text.Json.Nodes;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace RailRisk.Tests;

public sealed class NotebookReportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("assessment", "tests/fixtures/studies/awkward-text.toml")]
    [InlineData("survival", "data/studies/survival-choi.toml")]
    [InlineData("event-tree", "data/studies/tree-yoo.toml")]
    [InlineData("line", "tests/fixtures/studies/awkward-text.toml")]
    public void A_template_as_shipped_gives_the_usual_report(string kind, string study)
    {
        string[] tunnels =
            kind == "line"
                ?
                [
                    "--tunnels",
                    scratch.Write("line.csv", "name,start_m,tunnel.length_m\nA,0,900\nB,5000,1200\n"),
                ]
                : [];
        string Written(string name, params string[] more)
        {
            Notebooks
                .RailRisk(
                    Repository.Root,
                    ["report", study, "--out", scratch.PathOf(name), .. tunnels, .. more]
                )
                .Succeeded();
            return File.ReadAllText(scratch.PathOf(name));
        }

        Assert.Equal(
            Written("usual.html"),
            Written("own.html", "--template", $"notebooks/reports/{kind}.ipynb")
        );
    }

    [NeedsFact(Browser.Program)]
    public void Any_notebook_becomes_a_valid_Word_file_with_no_code()
    {
        const string Prose = """
            # My <notes>
            ## One
            Some *text*, `code`, [a link](https://example.org) and $\sqrt{x_1^2} \le \hat\beta$.

            $$\sum_{i=1}^{n} \frac{a_i}{\left(b + c\right)} = \unknown$$

            $$\int_0^t \prod_j p_j \, dt$$

            1. first
               - inner
            2. second

            ## Two
            | A | B |
            |---|---|
            | 1 | **2** |

            ![A dot](dot.svg)
            ## Three
            """;
        scratch.Write(
            "dot.svg",
            "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='10'><circle r='5'/></svg>"
        );
        JsonNode notebook = JsonNode.Parse(
            Notebooks.Of(
                Notebooks.Setup,
                Prose,
                "var hidden = new Normal(10, 2); Console.WriteLine(\"printed\"); hidden",
                "hidden.ToTable().ToDataFrame()",
                "Plotly.NET.CSharp.Chart.Line<int, int, string>([1, 2], [3, 4])"
            )
        )!;
        notebook["cells"]![1]!["cell_type"] = "markdown";
        scratch.Write("mine.ipynb", notebook.ToJsonString());

        Notebooks.RailRisk(scratch.Folder, "report", "mine.ipynb", "--out", "mine.docx").Succeeded();

        using var file = WordprocessingDocument.Open(scratch.PathOf("mine.docx"), isEditable: false);
        Assert.Equal(
            "",
            string.Concat(new OpenXmlValidator().Validate(file).Select(fault => fault.Description))
        );
        string text = file.MainDocumentPart!.Document!.InnerText;

        // The 95th percentile is 10 + 1.645 x 2.
        Assert.All(["My <notes>", "printed", "13.29", "TOC", "inner", @"\unknown", "A dot"], part =>
            Assert.Contains(part, text, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("hidden", text, StringComparison.Ordinal);
        Assert.Equal(3, file.MainDocumentPart.ImageParts.Count());
    }

    [Fact]
    public void Without_a_browser_HTML_still_works_and_Word_says_what_to_install()
    {
        Outcome Report(string name) =>
            Repository.Run(
                scratch.Folder,
                "RAILRISK_BROWSER=none-such",
                "dotnet",
                Repository.Command,
                "report",
                Repository.Study("tree-yoo"),
                "--out",
                name
            );
        Report("tree.html").Succeeded();
        Outcome word = Report("tree.docx");
        Assert.Equal((1, false), (word.ExitCode, File.Exists(scratch.PathOf("tree.docx"))));
        Assert.Contains("install chromium", word.Error, StringComparison.Ordinal);
    }
}
