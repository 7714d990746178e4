// The tunnel of Yoo, Kim, Rie and Shin (2015), at any length and slope.
#load "printed.csx"
using RailRisk;

var yoo = StudyFile.Assessment("../data/studies/assessment-yoo.toml");

/// <summary>The study with another length, in m, and slope, in per mille.</summary>
AssessmentStudy With(double length, double slope) =>
    yoo with
    {
        Tunnel = yoo.Tunnel with { Length = length, Slope = slope },
    };

/// <summary>Two hours of a 20 MW fire in the middle of 6 km, in a train that was going downhill.</summary>
TunnelSmoke Smoke(double slope, Direction? fans = null) =>
    With(6000, slope).FireOf(new("MTX", 3000) { Direction = Direction.Down, Fans = fans }).Simulate(7200);

/// <summary>The mean over the uphill half, after two hours.</summary>
double Mean(TunnelSmoke smoke, Func<Conditions, double> value) =>
    Steps.Even(3100, 5900, 29).Average(position => value(smoke.At(position, 7200)));

/// <summary>Several charts on the axes of the first.</summary>
Figure Together(IEnumerable<Figure> charts) => charts.Aggregate((all, next) => all.Overlay(next));

/// <summary>Computed values beside those that the paper prints under the same keys.</summary>
Table BesidePrinted(params (string Key, string Unit, double Ours)[] rows) =>
    Table
        .From(rows)
        .Column("Quantity", row => $"{row.Key} ({row.Unit})")
        .Column("Printed", row => Printed($"yoo {row.Key}"))
        .Column("Computed", row => row.Ours, digits: 3)
        .Column("Difference (%)", row => Math.Round(100 * (row.Ours / Printed($"yoo {row.Key}") - 1)));
