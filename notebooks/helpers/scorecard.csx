// Keeps the score of printed figures against computed ones.
#load "yoo.csx"
using RailRisk;

record Line(string Paper, string Item, double Printed, Estimate Computed, double Tolerance, string Why = "")
{
    public bool Agrees => Math.Abs(Computed.Value - Printed) <= Tolerance;
}

var lines = new List<Line>();

/// <summary>A line replaces that of the same item, so a cell can be run again.</summary>
void Score(Line line)
{
    lines.RemoveAll(old => (old.Paper, old.Item) == (line.Paper, line.Item));
    lines.Add(line);
}

/// <summary>Arithmetic must agree to the printed digits.</summary>
void Exact(string paper, string item, string key, double value, string why = "") =>
    Score(new(paper, item, Printed(key), new(value, 0, value, value), Printed(key, "rounding"), why));

/// <summary>A result of another physical model must agree to within 15 %.</summary>
void Modelled(string item, double printed, double value, string why = "") =>
    Score(new("Yoo", item, printed, new(value, 0, value, value), 0.15 * printed, why));

/// <summary>A mortality must agree within the rounding and the sampling error of both sides.</summary>
void Sampled(string paper, SurvivalComparison comparison, string whyNot)
{
    foreach (var row in comparison.Rows)
    {
        var (value, error, lower, upper) = row.Computed;
        var percent = new Estimate(100 * value, 100 * error, 100 * lower, 100 * upper);
        string item = $"Mortality (%), random: {row.Name}";
        Score(new(paper, item, 100 * row.Printed, percent, 100 * row.Tolerance, row.Agrees ? "" : whyNot));
    }
}
