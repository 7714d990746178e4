using System.Buffers.Binary;
using System.Xml.Linq;
using ExcelDataReader;

namespace RailRisk.Tests;

public sealed class ExportTests : IDisposable
{
    private static readonly string[] Texts =
    [
        "=1+1",
        "-2+3",
        "@SUM(A1)",
        "'quoted'",
        "1-5",
        "007",
        "a|b <i>*c*</i>",
        @"50 % & \input{x}_$",
        "줄\n바꿈, \"둘\"",
    ];
    private static readonly Table Awkward = Table
        .From(Texts, "=제목")
        .Column("+Text", text => text)
        .Column("Number", text => -1.0 / 3)
        .Note("A note.");
    private static readonly Figure Korean = new Figure("시간 (s)", "<b>사망률</b>")
        .Line("첫째", [0, 1], [0.0, 1])
        .Line("둘째", [0, 1], [1.0, 0]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_workbook_keeps_text_as_text_and_numbers_whole()
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        Awkward.Save(scratch.PathOf("table.xlsx"));
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(
            File.OpenRead(scratch.PathOf("table.xlsx"))
        );
        reader.Read();
        Assert.All(Texts, text =>
        {
            reader.Read();
            Assert.Equal(text, reader.GetValue(0));
            Close(-1.0 / 3, reader.GetDouble(1), 1e-14);
        });
    }

    [Fact]
    public void A_CSV_file_starts_no_formula_and_reads_back()
    {
        Awkward.Save(scratch.PathOf("table.csv"));
        Mentions(
            File.ReadAllText(scratch.PathOf("table.csv")),
            "'+Text,Number",
            "\n'=1+1,-0.3333333333333333",
            "\n'-2+3,",
            "\n'@SUM(A1),",
            "\"줄\n바꿈, \"\"둘\"\"\""
        );
        Assert.Equal(0xEF, File.ReadAllBytes(scratch.PathOf("table.csv"))[0]);
    }

    [Fact]
    public void Markdown_shows_the_text_that_was_given()
    {
        Awkward.Save(scratch.PathOf("table.md"));
        string html = Markdig.Markdown.ToHtml(
            File.ReadAllText(scratch.PathOf("table.md")),
            Markdig.MarkdownExtensions.UsePipeTables(new()).Build()
        );
        Assert.Equal(
            Texts.Select(text => text.Replace('\n', ' ')),
            XElement
                .Parse($"<page>{html}</page>")
                .Descendants("tbody")
                .Elements()
                .Select(row => row.Elements().First().Value)
        );
    }

    [Fact]
    public void LaTeX_runs_no_command_from_a_cell()
    {
        Awkward.Save(scratch.PathOf("table.tex"));
        Mentions(
            File.ReadAllText(scratch.PathOf("table.tex")),
            @"50 \% \& \textbackslash{}input\{x\}\_\$ & -0.3333 \\",
            @"\begin{tabular}{lr}"
        );
    }

    [Fact]
    public void A_users_own_file_and_an_unknown_type_are_refused()
    {
        string path = scratch.Write("mine.html", "mine");
        Mentions(Assert.Throws<InvalidInputException>(() => Korean.Save(path)).Message, "left as it is");
        Mentions(
            Assert.Throws<InvalidInputException>(() => Korean.Save(scratch.PathOf("figure.jpg"))).Message,
            ".svg, .png, .pdf or .html"
        );
        Assert.Equal("mine", File.ReadAllText(path));
    }

    [NeedsFact("chromium")]
    public void Figures_are_saved_at_a_columns_width_from_one_browser()
    {
        Korean.Save(scratch.PathOf("figure.svg"), greyscale: true);
        int starts = FigureBrowser.Starts;
        Korean.Save(scratch.PathOf("figure.png"), dpi: 600);
        Korean.Save(scratch.PathOf("figure.pdf"));
        Assert.Equal(starts, FigureBrowser.Starts);

        var svg = XElement.Load(scratch.PathOf("figure.svg"));
        Assert.Equal("90mm", (string?)svg.Attribute("width"));
        Mentions(svg.Value, "시간 (s)", "<b>사망률</b>", "둘째");
        Assert.All(
            System.Text.RegularExpressions.Regex.Matches(svg.ToString(), @"rgb\((\d+), (\d+), (\d+)\)"),
            colour => Assert.Single(colour.Groups.Values.Skip(1).DistinctBy(part => part.Value))
        );
        Close(
            90 / 25.4 * 600,
            BinaryPrimitives.ReadInt32BigEndian(File.ReadAllBytes(scratch.PathOf("figure.png")).AsSpan(16)),
            0,
            1
        );

        // 90 mm is 255 points. The Korean font is taken into the file.
        Assert.Matches(
            @"/MediaBox \[0 0 25[456][\s\S]*(Nanum|CJK)|(Nanum|CJK)[\s\S]*/MediaBox \[0 0 25[456]",
            File.ReadAllText(scratch.PathOf("figure.pdf"))
        );
    }
}
