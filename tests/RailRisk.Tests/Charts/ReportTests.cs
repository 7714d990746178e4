using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace RailRisk.Tests;

public sealed partial class ReportTests : IDisposable
{
    private static readonly AssessmentStudy Study = StudyFile.Assessment(
        Repository.TestStudy("awkward-text")
    );
    private static readonly ReportOptions Quick = new() { Samples = 8, Draws = 20 };
    private static readonly Report English = Study.Report(Quick);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_summary_has_the_verdict_of_a_separate_assessment_and_how_far_it_holds()
    {
        Assessment assessment = Study.Assess(8);
        Mentions(
            TextOf(English.Only("summary")),
            assessment.Verdict.ToString(),
            assessment.Robustness().ToString(),
            assessment.RiskIndex.ToString(),
            "misses the TSI's figure for: greatest spacing of exits and walkway width"
        );
    }

    [Fact]
    public void The_rules_are_those_for_the_tunnels_kind_and_length()
    {
        static (double, double?, double?)[] Figures(AssessmentStudy study) =>
            [.. RuleCheck.Of(study).Select(check => (Math.Round(check.Value, 1), check.Tsi, check.Nfpa))];
        Assert.Equal([(1400, 1000, 762), (0.7, 0.8, 0.61), (1400, 5000, null)], Figures(Study));
        Assert.Equal(
            [(400, null, 762), (0.7, null, 0.61), (400, null, null)],
            Figures(Study with { Tunnel = Study.Tunnel with { Length = 400 } })
        );
        Assert.Equal(
            (350, 500, 244),
            Figures(Study with { Tunnel = Study.Tunnel with { Bores = 2, ExitSpacing = 400 } })[0]
        );
    }

    [Fact]
    public void A_study_that_was_changed_in_CSharp_does_not_claim_that_its_file_gives_it()
    {
        Mentions(
            TextOf(English.Only("reproduction")),
            "gives them again",
            "--samples 8 --seed 1 --draws 20",
            "length_m = 1400"
        );
        Mentions(
            TextOf(English.Only("reproduction")),
            OutputFile.Hash(File.ReadAllBytes(Repository.TestStudy("awkward-text")))
        );
        Mentions(TextOf((Study with { FireRate = 1 }).Report().Only("reproduction")), "was changed in C#");
    }

    [Fact]
    public void A_tunnel_in_which_nobody_dies_is_reported_as_such()
    {
        AssessmentStudy harmless = Study with { Trains = [Study.Trains[0] with { People = 0 }] };
        string text = TextOf(harmless.Report(Quick));
        Mentions(text, "does not show that the risk is 0", "there is none to explain");
        Assert.DoesNotContain("matters most:", text, StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Html_keeps_a_users_text_as_text_and_has_no_code_names()
    {
        English.Save(scratch.PathOf("report.html"));
        string html = File.ReadAllText(scratch.PathOf("report.html"));
        Mentions(html, "&lt;script&gt;alert(1)", "Drawing &lt;b&gt;T-104", "$x_1$ **");
        Assert.DoesNotContain("<script>alert", html, StringComparison.Ordinal);
        Assert.DoesNotMatch(
            @"\b(?!RailRisk)[A-Z][a-z]+[A-Z]|Alarp|\w\(\)",
            TextOf(English, withListings: false)
        );
    }

    [Fact]
    public void In_Korean_no_word_of_ours_is_left_in_English_and_the_users_words_stay()
    {
        var korean = new ReportOptions
        {
            Samples = 8,
            Draws = 20,
            Language = Language.Korean,
        };
        AssessmentStudy withFans = StudyFile.Assessment(
            Repository.TestStudy("awkward-text"),
            "title=터널",
            "assumptions=best-estimate",
            "ventilation={}",
            "tunnel.bores=2",
            "tunnel.exit_spacing_m=700",
            "numerics.stop_zones=1"
        );
        AssessmentStudy unnamed = Study with { Title = "" };
        Report[] reports =
        [
            withFans.Report(korean),
            (StudyFile.Survival(Repository.Study("survival-kwak")) with { Title = "" }).Report(
                korean with
                {
                    Samples = 1000,
                }
            ),
            new Risk(new EventTree("Fire", new Uniform(0.1, 0.2)).Then("Put out", 0.5), _ => 3).Report(
                korean with
                {
                    Samples = 200,
                }
            ),
            new RailwayLine([
                new("가", 0, unnamed),
                new("나", 1450, unnamed),
                new("다", 9000, unnamed),
            ]).Report(korean),
        ];
        string[] ownWords = ["Summary", "Drawing", "Survey", "Timetable"];
        string[] names =
        [
            "RailRisk",
            "Yoo",
            "Yoon",
            "Kwak",
            "Purser",
            "Fridolf",
            "Frantzich",
            "Memorial",
            "assumptions",
            "best",
            "estimate",
            "ppm",
        ];
        string text = string.Concat(
            reports.Select(report =>
                TextOf(report.Only([.. report.Sections.Except(["references"])]), withListings: false)
            )
        );
        Assert.Empty(EnglishWord().Matches(text).Select(word => word.Value).Except([.. ownWords, .. names]));
        Mentions(text, "Summary: 차량 수", "언어 모델이 번역");
    }

    [NeedsFact("chromium")]
    public void Word_is_valid_and_has_styles_captions_contents_tables_and_equations()
    {
        English.Save(scratch.PathOf("report.docx"));
        using WordprocessingDocument file = Valid("report.docx");
        W.Body body = file.MainDocumentPart!.Document!.Body!;
        string[] fields = [.. body.Descendants<W.FieldCode>().Select(code => code.Text.Trim())];
        Assert.Equal(
            Study.Title,
            body.Elements<W.Paragraph>().First(paragraph => StyleOf(paragraph) == "Title").InnerText
        );
        Assert.Single(fields, code => code.StartsWith("TOC", StringComparison.Ordinal));
        Assert.Equal(
            body.Descendants<W.Drawing>().Count(),
            fields.Count(code => code.StartsWith("SEQ Figure", StringComparison.Ordinal))
        );
        Assert.Equal(
            English.Blocks.OfType<TableBlock>().Count(),
            fields.Count(code => code.StartsWith("SEQ Table", StringComparison.Ordinal))
        );
        Assert.Equal(5, body.Descendants<DocumentFormat.OpenXml.Math.OfficeMath>().Count());
        Assert.All(body.Elements<W.Table>(), table =>
        {
            Assert.Single(table.Descendants<W.TableHeader>());
            Assert.InRange(
                table.Descendants<W.GridColumn>().Sum(column => int.Parse(column.Width!, null)),
                1,
                11906 - 2 * 1134
            );
        });
        string?[] defined =
        [
            .. file
                .MainDocumentPart.StyleDefinitionsPart!.Styles!.Elements<W.Style>()
                .Select(style => style.StyleId?.Value),
        ];
        Assert.Empty(body.Descendants<W.Paragraph>().Select(StyleOf).Except(defined));
    }

    [Fact]
    public void A_users_template_keeps_its_cover_its_page_and_its_own_styles()
    {
        string template = scratch.PathOf("firm.dotx");
        using (var firm = WordprocessingDocument.Create(template, WordprocessingDocumentType.Template))
        {
            MainDocumentPart main = firm.AddMainDocumentPart();
            main.Document = new(
                new W.Body(
                    new W.Paragraph(new W.Run(new W.Text("Cover"))),
                    new W.SectionProperties(new W.PageSize { Width = 8391, Height = 11906 })
                )
            );

            // Word in Korean gives its first heading this id.
            main.AddNewPart<StyleDefinitionsPart>().Styles = new(
                new W.Style(new W.StyleName { Val = "heading 1" })
                {
                    StyleId = "1",
                    Type = W.StyleValues.Paragraph,
                }
            );
        }

        Report report = English.Only("rules", "references");
        File.WriteAllBytes(
            scratch.PathOf("report.docx"),
            WordDocument.Of(report.Blocks, "", Paper.A4, template)
        );
        using WordprocessingDocument file = Valid("report.docx");
        W.Body body = file.MainDocumentPart!.Document!.Body!;
        Assert.Equal(
            (WordprocessingDocumentType.Document, "Cover"),
            (file.DocumentType, body.FirstChild!.InnerText)
        );
        Assert.Equal("1", StyleOf(body.Elements<W.Paragraph>().ElementAt(1)));
        Assert.All(body.Descendants<W.TableWidth>(), width =>
            Assert.InRange(int.Parse(width.Width!, null), 1, 8391 - 2 * 1134)
        );
        Refused(
            () => Report.RequireSavable("report.docx", scratch.Write("old.dotx", "not a package"), false),
            "old.dotx",
            "Save it in Word"
        );
    }

    [NeedsFact("chromium", "pdftotext", "pdffonts", "/usr/share/fonts/truetype/nanum")]
    public void A_PDF_has_a_summary_of_one_page_true_page_numbers_and_no_Type_3_font()
    {
        English.Save(scratch.PathOf("report.pdf"), Paper.Letter);
        string[] pages = Repository
            .Run(scratch.Folder, "pdftotext", "-layout", "report.pdf", "-")
            .Succeeded()
            .Output.Split('\f');
        Assert.StartsWith("Contents", pages[1].TrimStart(), StringComparison.Ordinal);
        int page = int.Parse(Regex.Match(pages[1], @"Beside the rules +(\d+)").Groups[1].Value, null);
        Assert.Matches(@"(?m)^\s*Beside the rules$", pages[page - 1]);
        Assert.Contains(pages, text =>
            text.Contains("Deaths", StringComparison.Ordinal)
            && text.Contains("Share (%)", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(
            "Type 3",
            Repository.Run(scratch.Folder, "pdffonts", "report.pdf").Succeeded().Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_verb_writes_any_kind_of_study_and_refuses_before_the_work()
    {
        string tree = Repository.Study("tree-yoo");
        (
            await Command(
                "report",
                tree,
                "--out",
                scratch.PathOf("tree.html"),
                "--language",
                "ko",
                "--label",
                "Summary=개요"
            )
        ).Succeeded();
        Mentions(File.ReadAllText(scratch.PathOf("tree.html")), "<html lang=\"ko\">", ">개요</h2>");
        Outcome misspelt = await Command(
            "report",
            tree,
            "--out",
            scratch.PathOf("tree.html"),
            "--label",
            "Sumary=A",
            "--label",
            "Method=B"
        );
        Mentions(misspelt.Error, "no label 'Sumary'");
        Assert.DoesNotContain("'Method'", misspelt.Error, StringComparison.Ordinal);
        foreach (
            var (cause, arguments) in new (string, string[])[]
            {
                (".docx, .pdf or .html", ["--out", scratch.PathOf("tree.txt")]),
                ("left as it is", ["--out", scratch.Write("mine.html", "mine")]),
                ("--draws would not be used", ["--out", scratch.PathOf("other.html"), "--draws", "50"]),
                ("en or ko", ["--out", scratch.PathOf("other.html"), "--language", "fr"]),
                (
                    "would not be used",
                    ["--out", scratch.PathOf("other.html"), "--word-template", "firm.dotx"]
                ),
            }
        )
        {
            Outcome outcome = await Command(["report", tree, .. arguments]);
            Assert.Equal(2, outcome.ExitCode);
            Mentions(outcome.Error, cause);
        }
    }

    private static string? StyleOf(W.Paragraph paragraph) =>
        paragraph.ParagraphProperties?.ParagraphStyleId?.Val;

    private static string TextOf(Report report, bool withListings = true)
    {
        IEnumerable<string> Texts(DocumentBlock block) =>
            block switch
            {
                HeadingBlock heading => [heading.Text],
                TextBlock text when withListings || text.Kind != ParagraphKind.Code => text.Spans.Select(
                    span => span.Text
                ),
                TableBlock table => table
                    .Table.Columns.SelectMany(column => column.Cells.Append(column.Name))
                    .Append(table.Caption),
                FigureBlock figure => LabelInJson()
                    .Matches(figure.Figure.Json)
                    .Select(label =>
                        Regex.Unescape(label.Groups[1].Value).Replace("<br>", " ", StringComparison.Ordinal)
                    )
                    .Append(figure.Caption),
                _ => [],
            };
        return string.Join('\n', report.Blocks.SelectMany(Texts)) + "\n";
    }

    [GeneratedRegex(@"[A-Za-z][a-z]{2,}[A-Za-z]*")]
    private static partial Regex EnglishWord();

    [GeneratedRegex(@"""(?:text|name|ticktext)"":(""[^""]*""|\[[^\]]*\])")]
    private static partial Regex LabelInJson();

    private WordprocessingDocument Valid(string name)
    {
        var file = WordprocessingDocument.Open(scratch.PathOf(name), isEditable: false);
        IEnumerable<string> faults = new OpenXmlValidator(FileFormatVersions.Microsoft365)
            .Validate(file)
            .Select(fault => $"{fault.Description} {fault.Path?.XPath}");
        Assert.Equal("", string.Join('\n', faults.Take(5)));
        return file;
    }
}
