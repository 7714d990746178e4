using System.Text;
using ClosedXML.Excel;

namespace RailRisk.Tests;

public sealed class DataFileTests : IDisposable
{
    private const double Open = double.PositiveInfinity;

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("lower,upper,count\n0,1.5,12\n1.5,3,1301\n3,,7")]
    [InlineData(" Lower ; UPPER ; Count \n0;1,5;12\n1,5;3;1.301\n3;inf;7\nTotal;;1.320")]
    [InlineData(
        "Survey of 2009\n\nfrom\tto\tn\n(s)\t(s)\t\n0\t1.5\t12\n\n1.5\t3\t1,301\n3\t\t7\n"
            + "\t\t1320\nSource: the brigade"
    )]
    [InlineData("bin,count\n0-1.5,12\n1.5 - 3,\"1,301\"\n3+,7")]
    [InlineData("구간,빈도\n0~1.5초,12\n1.5초 이상 3초 미만,1301\n3초 이상,7\n합계,1320")]
    [InlineData("class,frequency,percent\n>3,7,0.5\n\"(1.5, 3]\",1301,98.6\n\"(0, 1.5]\",12,0.9")]
    [InlineData("0 1.5 12\n1.5 3 1301\n3 inf 7")]
    [InlineData("sep=;\nlower;count\n0;12\n1,5;1 301\n3;7")]
    [InlineData("# lower,upper,count\n0,1.5,12\n# a remark\n1.5,3,1301\n3,,7")]
    [InlineData("no,range,number\n1,0 to 1.5,12\n2,1.5 to 3,1301\n3,over 3,7")]
    public void A_histogram_reads_the_same_however_it_is_written(string text) =>
        Assert.Equal(
            [new(0, 1.5, 12), new(1.5, 3, 1301), new(3, Open, 7)],
            DataFile.FromText(text).Observations().Bins
        );

    [Theory]
    [InlineData("centre,count\n30,4\n90,5\n150,6", 0, 180)]
    [InlineData("speed,count\n30,4\n90,5\n150,6", 0, 180)]
    [InlineData("time,count\n<60,4\n60-120,5\n120-180,6", -Open, 180)]
    [InlineData("Bin,Frequency\n60,4\n120,5\nMore,6", -Open, Open)]
    public void Centres_and_open_ends_give_their_limits(string text, double first, double last) =>
        Assert.Equal(
            [new(first, 60, 4), new(60, 120, 5), new(120, last, 6)],
            DataFile.FromText(text).Observations().Bins
        );

    [Theory]
    [InlineData("speed\n1.25\n0.5\n1200", 0)]
    [InlineData("speed\n1,25\nNA\n0,5\n1.200", 1)]
    [InlineData("speed\n-\n1.25\n\n0.5\n1200", 1)]
    [InlineData("1.25, 0.5, 1200", 0)]
    [InlineData("1.25\n.5\n1.2E+03", 0)]
    [InlineData(
        "id,date,speed\n1,2026-01-05,\n2,2026-01-06,1.25\n3,2026-01-07,0.5\n"
            + "4,2026-01-08,\"1,200\"\n5,2026-01-09,#N/A\nMean,,400.6",
        2
    )]
    [InlineData("speed\n１.２５ m/s\n0.5 m/s\n'1200", 0)]
    public void Measurements_read_the_same_and_missing_ones_are_counted(string text, int missing)
    {
        Observations data = DataFile.FromText(text).Observations();
        Assert.Equal(Points.Of([0.5, 1.25, 1200]), data.Points);
        Assert.Equal(missing, data.Missing);
    }

    [Theory]
    [InlineData("left,right\n2,2\n5,\n3,3")]
    [InlineData("wait\n2\n>5\n3")]
    [InlineData("wait,censored\n2,no\n5,yes\n3,no")]
    [InlineData("wait,event\n2,1\n5,0\n3,1")]
    public void Censored_values_are_recognised(string text)
    {
        Observations data = DataFile.FromText(text).Observations();
        Assert.Equal(Points.Of([2.0, 3]), data.Points);
        Assert.Equal([new(5, Open, 1)], data.Ranges);
    }

    [Theory]
    [InlineData("bin,count\n0-1,4\n05-Jan,5\n5-20,6", "line 3", "into dates")]
    [InlineData("구간,빈도\n01월 05일,4\n05월 10일,5\n10월 15일,6", "line 2", "into dates")]
    [InlineData("bin,count\n0-1,4\n46027,5\n5-20,6", "line 3", "into dates")]
    [InlineData("bin,count\n0-50,4\n60-119,5", "line 3", "gap")]
    [InlineData("lower,upper,count\n0,70,4\n60,120,5", "line 3", "overlap")]
    [InlineData("time\n987\n\"1,234\"\n12", "line 3", "ambiguous")]
    [InlineData("time;place\n987;a\n1.234;b", "line 3", "ambiguous")]
    [InlineData("1,25\n2,5\n3,75", "ambiguous", "header")]
    [InlineData("lower,upper,count\n0,60,4\n60,120,1,301", "line 3", "thousands separator")]
    [InlineData("bin,count\n0-60,4\n60-120,5\nTotal,10", "line 4", "sum to 9")]
    [InlineData("bin,count\n0-60,4\n60-120,\n120-180,3", "line 3", "no count")]
    [InlineData("time\n12o\n14\n15 s\n16 min", "line 4", "one unit")]
    [InlineData("time\n12\nabout ten\n15", "line 3", "not a finite number")]
    [InlineData("time\n1.2.3.4\n12\n15", "line 2", "not a finite number")]
    [InlineData("time\n1.5\n2,5", "line 3", "same way")]
    [InlineData("time,place\n1,\"a\n2,b\n3,c", "line 2", "quotation mark")]
    [InlineData("a,b\n5,2\n3,4", "'a' and 'b'", "--column")]
    [InlineData("bin,count\n60,2\n120,4", "centres", "Head it")]
    [InlineData("lower,upper\n0,1\n1,2\n2,3", "bins of a histogram", "count")]
    [InlineData("time\nabout 12\n14\n15", "line 2", "not a finite number")]
    [InlineData("", "nothing in it", "numbers")]
    public void A_doubtful_table_is_refused_with_its_cause(string text, string place, string cause) =>
        Refused(() => DataFile.FromText(text).Observations(), place, cause);

    [Fact]
    public void A_stated_decimal_mark_settles_an_ambiguous_number()
    {
        Assert.Equal(
            [987, 1234],
            DataFile.FromText("time\n987\n1,234", DecimalMark.Point).Observations().Points.Values
        );
        Assert.Equal(
            [1.234, 987],
            DataFile.FromText("time\n987\n1,234", DecimalMark.Comma).Observations().Points.Values
        );
    }

    [Theory]
    [InlineData(949, "보행 속도")]
    [InlineData(1252, "Größe °C")]
    [InlineData(1200, "보행 속도")]
    public void A_heading_survives_its_code_page(int codePage, string heading)
    {
        byte[] bytes = (
            CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.Unicode
        ).GetBytes($"x;{heading}\r\n7;1,5\r\n8;2,5\r\n");
        Assert.Equal(
            [1.5, 2.5],
            DataFile.Open(scratch.Write("a.csv", bytes)).Observations(heading).Points.Values
        );
    }

    [Fact]
    public void A_workbook_and_a_data_frame_read_like_text()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell("A1").Value = "No numbers here";
        IXLWorksheet sheet = workbook.AddWorksheet("Data");
        sheet.Cell("B2").Value = "A title";
        sheet
            .Cell("B4")
            .InsertData(new object[][] { ["bin", "count", "speed"], ["0-1", 4, 1.234], ["1-5", 5, 2.5] });
        workbook.SaveAs(scratch.PathOf("a.xlsx"));
        DataFile file = DataFile.Open(scratch.PathOf("a.xlsx"));
        Assert.All([file, DataFile.FromFrame(file.ToDataFrame())], one =>
            Assert.Equal([new(0, 1, 4), new(1, 5, 5)], one.Observations().Bins)
        );
        Assert.Equal(1.234, file.ToDataFrame()["speed"][0]);

        sheet.Cell("B6").Value = new DateTime(2026, 1, 5);
        workbook.Save();
        Refused(
            () => DataFile.Open(scratch.PathOf("a.xlsx")).Observations(),
            "sheet 'Data', row 6",
            "into dates"
        );
        Refused(() => DataFile.Open(scratch.PathOf("a.xlsx"), sheet: "Dta"), "Did you mean 'Data'");
    }

    [Fact]
    public void Any_numbers_survive_both_decimal_marks() =>
        ForAll(Between(-5000, 5000).Array[3, 20], values =>
        {
            double[] rounded = [.. values.Select(value => Math.Round(value, 2))];
            Assert.All(new[] { "en-US", "de-DE", "fr-FR", "de-CH" }, culture =>
                Assert.Equal(
                    Points.Of(rounded),
                    DataFile
                        .FromText(
                            "who\tx\n"
                                + string.Join(
                                    '\n',
                                    rounded.Select(value =>
                                        "a\t"
                                        + value.ToString("N2", new System.Globalization.CultureInfo(culture))
                                    )
                                )
                        )
                        .Observations()
                        .Points
                )
            );
        });

    [Fact]
    public void Scrambled_tables_are_read_or_refused_and_never_crash() =>
        ForAll(
            Gen.OneOf(
                "lower",
                "upper",
                "count",
                "bin",
                "total",
                "1",
                "2.5",
                "3",
                "0-1",
                "1-2",
                "<3",
                "NA",
                "More",
                ",",
                ",",
                ";",
                " ",
                "\n",
                "\n",
                "\"",
                "#"
            ).Array[0, 25],
            parts =>
            {
                try
                {
                    Assert.NotEmpty(DataFile.FromText(string.Concat(parts)).Observations().Fit().Ranked);
                }
                catch (InvalidInputException refusal)
                {
                    Assert.NotEmpty(refusal.Message);
                }
            },
            5000
        );

    [Fact]
    public void A_fit_goes_into_a_study_directly_or_as_a_line()
    {
        string study = Repository.Study("survival-kwak");
        Assert.All(
            DataFile
                .Open(Repository.PathOf("data/samples/brigade-response-london.csv"))
                .Observations()
                .Fit(new FitOptions { Min = 0 })
                .Ranked,
            fit =>
                Close(
                    (StudyFile.Survival(study) with { RescueArrival = fit }).RescueArrival!.Quantile(0.99),
                    StudyFile
                        .Survival(study, $"inputs.{fit.ToStudyLine("rescue_arrival_s")}")
                        .RescueArrival.Quantile(0.99),
                    1e-8
                )
        );
    }

    [Fact]
    public async Task The_fit_verb_gives_the_promised_fields()
    {
        var json = System.Text.Json.Nodes.JsonNode.Parse(
            (await Command("fit", scratch.Write("a.csv", "a,b\n9,1\n7,2\n8,6"), "--column", "B", "--json"))
                .Succeeded()
                .Output
        )!;
        var exponential = json["fits"]!.AsArray().Single(fit => (string)fit!["family"]! == "exponential")!;
        Assert.Equal(3, (int)json["n"]!);
        Close(3, (double)exponential["parameters"]!["mean"]!);
        Close(-3 * Math.Log(3) - 3, (double)exponential["logLikelihood"]!);
    }

    public void Dispose() => scratch.Dispose();
}
