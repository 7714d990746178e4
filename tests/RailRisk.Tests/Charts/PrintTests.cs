namespace RailRisk.Tests;

/// <summary>Figures and tables as a journal would print them.</summary>
public sealed class PrintTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_name_of_a_zone_stands_inside_it_and_off_the_curve() =>
        ForAll(Gen.Select(Between(-8, -2), Between(2, 900)), point =>
        {
            var frequency = Math.Pow(10, point.Item1);
            var deaths = point.Item2;
            Figure chart = new Risk([new Scenario("One", frequency, deaths)]).Chart(Criteria.HongKong);
            if (
                chart.Marks.OfType<Caption>().SingleOrDefault(label => label.Text == "ALARP") is not { } alarp
            )
            {
                Assert.Contains(chart.Series, series => series is { Name: "ALARP", InLegend: true });
                return;
            }

            // A label is at least a fifth of a decade high, and a tenth wide.
            Assert.InRange(alarp.X * alarp.Y, 1.3e-5, 1e-3 / 1.3);
            Assert.True(alarp.X > 1.1 * deaths || Math.Abs(Math.Log10(alarp.Y / frequency)) > 0.1);
        });

    [Fact]
    public void Long_names_of_rows_wrap_and_leave_the_plot_most_of_the_width()
    {
        string[] names =
        [
            "If people differ in the dose that stops them, and doors pass the measured flow",
            "B",
        ];
        Figure figure = Figure.OfRows("Share", names).Add(Bars.InRows("Share", names, [1.0, 2.0]));
        string wrapped = figure.Fitted(new(false, 10.67), across: 340).Y.Ticks![0].Label;
        Assert.Equal(names[0], wrapped.Replace('\n', ' '));
        Assert.All(wrapped.Split('\n'), line => Assert.InRange(line.Length, 1, 26));
    }

    [Fact]
    public void A_wide_table_keeps_every_column_and_fits_the_page() =>
        ForAll(Gen.String[Gen.Char["abcW 12.한"], 0, 90].Array[1, 30], cells =>
        {
            Table table = cells
                .Index()
                .Aggregate(Table.From([0]), (built, cell) =>
                    built.Column($"Column {cell.Index}", _ => cell.Item)
                );
            TablePart[] parts = TableFit.Parts(table, room: 38, padding: 1.3);
            Assert.Equal(table.Columns, parts.SelectMany(part => part.Columns).Distinct());
            Assert.All(parts, part => Assert.InRange(part.Shares.Sum(), 0, 1 + 1e-9));
        });

    [Theory]
    [InlineData("1.5e-6 a year", "1.5×10|−6| a year")]
    [InlineData("-12 m and 5 %", "−12\u00A0m and 5\u00A0%")]
    [InlineData("Line 3e2, part-1, 9de-4", "Line 3e2, part-1, 9de-4")]
    public void Numbers_are_set_so_that_no_line_breaks_them(string text, string pieces) =>
        Assert.Equal(pieces, string.Join('|', Typography.Pieces(text)));

    [Fact]
    public void A_return_period_has_three_digits() =>
        Mentions(new EventTree("Fire", 1 / 2659905.0).Where(_ => true).ToString(), "once in 2,660,000 years");

    [Fact]
    public void LaTeX_says_what_it_needs()
    {
        string Latex(Table table)
        {
            table.Save(scratch.PathOf("table.tex"));
            return File.ReadAllText(scratch.PathOf("table.tex"));
        }

        Mentions(
            Latex(Table.From(["β ≥ 3"]).Column("Rule", text => text)),
            "{booktabs}",
            "pdfLaTeX",
            @"$\beta$ $\geq$ 3"
        );
        Mentions(
            Latex(Table.From(Enumerable.Repeat("터널", 60)).Column("Name", text => text)),
            "{booktabs,longtable,kotex}",
            "XeLaTeX",
            @"\endhead"
        );
    }
}
