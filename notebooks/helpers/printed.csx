// Reads the figures that the papers print, so that a lesson's cells need not.
using RailRisk;

var printedFigures = DataFile.Open("../data/published/printed.csv").ToDataFrame();
var printedSweeps = DataFile.Open("../data/published/choi-sweeps.csv").ToDataFrame();

/// <summary>A figure of data/published/printed.csv, by its key.</summary>
double Printed(string key, string column = "printed") =>
    (double)printedFigures.Rows.Single(row => (string)row["key"] == key)[column];

/// <summary>Adds the points that Choi, Lee and Kim print for one of their sweeps.</summary>
Figure WithPrinted(Figure figure, string sweep)
{
    var rows = printedSweeps.Rows.Where(row => (string)row["sweep"] == sweep);
    var values = rows.Select(row => (double)row["value"]);
    return figure.Points("Printed", values, rows.Select(row => (double)row["mortality"]));
}
