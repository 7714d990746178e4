namespace RailRisk.Tests;

public class TableTests
{
    [Fact]
    public void A_data_frame_keeps_every_digit_and_both_ends_of_an_interval()
    {
        var frame = Table
            .From([1.0 / 3])
            .Column("Name", _ => "1-5")
            .Column("x", x => x)
            .Column("p", x => new Estimate(x, 0.1, 0.2, 0.5))
            .ToDataFrame();
        Assert.Equal(["Name", "x", "p", "p lower", "p upper"], frame.Columns.Select(column => column.Name));
        Assert.Equal(["1-5", 1.0 / 3, 1.0 / 3, 0.2, 0.5], frame.Rows[0]);
    }

    [Theory]
    [InlineData(0.21418, 0.00114, "0.2142 (0.2130 to 0.2153)")]
    [InlineData(16.556549, 0.00009, "16.557 (16.556 to 16.557)")]
    [InlineData(2.5e-7, 1.2e-8, "2.50e-7 (2.38e-7 to 2.62e-7)")]
    [InlineData(3, 0, "3")]
    public void An_estimate_shows_the_digits_that_mean_something(double value, double half, string text) =>
        Assert.Equal(text, new Estimate(value, half / 2, value - half, value + half).ToString());

    [Fact]
    public void A_users_text_stays_text_in_tables_and_figures()
    {
        const string Text = "</script><img src=x onerror='go()'>";
        var input = new Input(Text, new Normal(0, 1), Text);
        var model = new Model([input], x => x[input], Text, Text);
        Assert.All(
            Views.Of(model).Concat(Views.Of(model.Simulate(1000))).Append(new Remark($"{Text}")),
            view => Assert.DoesNotContain("<img", view.ToHtml(), StringComparison.Ordinal)
        );
        Mentions(PlotlyWriter.Json(model.Simulate(1000).Chart(), Look.Screen), "&lt;img");
    }
}
