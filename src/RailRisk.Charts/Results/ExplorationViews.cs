namespace RailRisk;

/// <summary>Tables and charts of surrogates, batches and whole lines.</summary>
public static class ExplorationViews
{
    private const int SliderSteps = 9;

    /// <summary>What it gave against what the model gave, for the runs that it had not seen.</summary>
    public static Figure Chart(this Surrogate surrogate)
    {
        string quantity = surrogate.Original.Outputs[0].Label;
        double[] all = [.. surrogate.Checks.SelectMany(check => (double[])[check.Actual, check.Predicted])];
        bool isLog = surrogate.IsLogarithmic && all.Min() > 0;
        double[] ends = [all.Min(), all.Max()];
        return new Figure($"{quantity}: run", "By the surrogate")
            .WithXAxis(log: isLog)
            .WithYAxis(log: isLog)
            .Add(new Curve("Equal", ends, ends) { Pen = Look.Neutral, Width = 1 })
            .Points(
                "Runs that it had not seen",
                surrogate.Checks.Select(check => check.Actual),
                surrogate.Checks.Select(check => check.Predicted)
            );
    }

    /// <summary>
    /// The F-N curve and the verdict, with a slider for each input. Every position is computed now, so it
    /// works on a saved page.
    /// </summary>
    public static Figure Chart(this CurveSurrogate curves)
    {
        IReadOnlyList<Input> inputs = curves.Exploration.Inputs;
        double[][] values =
        [
            .. inputs.Select(input =>
                Steps.Even(input.Distribution.Minimum, input.Distribution.Maximum, SliderSteps)
            ),
        ];
        double[][] positions = [.. Grid.Points(values).Select(point => point.ToArray())];
        Curve CurveAt(double[] position) =>
            new Curve("F-N curve", curves.Deaths, curves.Frequencies(position))
            {
                Style = CurveStyle.StepsUpTo,
                EndsInDrop = true,
            };
        string CaptionAt(double[] position) =>
            curves.VerdictAt(position) is var verdict
                ? $"{Wording.Capitalised(verdict.ZoneName)}: {verdict.Standing}. "
                    + "Risk index about "
                    + $"{Wording.Rounded(curves.RiskIndex.At(position).Value, 2)} deaths a year."
                : "";
        (string Name, string[] Values, int Start) SliderOf(Input input, double[] steps) =>
            (
                input.Label,
                Array.ConvertAll(steps, step => Wording.Rounded(step, 3)),
                double.IsFinite(input.Present!.Value)
                    ? steps.Index().MinBy(step => Math.Abs(step.Item - input.Present.Value)).Index
                    : SliderSteps / 2
            );

        Curve[] frames = Array.ConvertAll(positions, CurveAt);
        (string Name, string[] Values, int Start)[] axes = [.. inputs.Zip(values, SliderOf)];
        Figure zones = FnChart.Backdrop(frames, curves.Exploration.Study.Acceptance);
        var sliders = new Sliders(axes, frames)
        {
            Captions = Array.ConvertAll(positions, CaptionAt),
            Series = zones.Series.Count,
        };
        return zones.Add(frames[sliders.StartingFrame]) with { Sliders = sliders };
    }

    /// <summary>Each case with its result, or its error.</summary>
    public static Table ToTable(this BatchResults results)
    {
        CaseTable given = results.Table;
        Table<(Row Row, BatchCase Case)> table = Table.From(
            given.Rows.Zip(results.Cases),
            results.ToString()
        );
        foreach (var (column, heading) in given.Headings.Index().Where(heading => heading.Item.Length > 0))
        {
            table = table.Column(heading, one => given.AsRead(one.Row, column));
        }

        return table
            .Column(RiskViews.RiskIndex, one => one.Case.RiskIndex)
            .Column("Zone", one => one.Case.Zone?.InWords() ?? "failed")
            .WithNotes([.. given.Notes, .. results.Cases.Select(one => one.Error).OfType<string>().Take(20)])
            .Warn(results.CodedWarnings);
    }

    /// <summary>The tunnels as they are assessed.</summary>
    public static Table ToTable(this RailwayLine line) =>
        Table
            .From(line.Joined, line.ToString())
            .Column("Tunnel", tunnel => tunnel.Name)
            .Column("Start (km)", tunnel => tunnel.Start / 1000, 7)
            .Column("Length (m)", tunnel => tunnel.Study.Tunnel.Length)
            .Column("Bores", tunnel => tunnel.Study.Tunnel.Bores)
            .Column("Exits", tunnel => tunnel.Study.Tunnel.ExitCount)
            .Note(JoiningNote(line));

    /// <summary>The risk of the whole line.</summary>
    public static Table ToTable(this LineAssessment line)
    {
        (string Name, Estimate Value)[] rows =
        [
            (RiskViews.RiskIndex, line.RiskIndex),
            ("Deaths per train-km in the tunnels", line.PerTrainKilometre),
            ("Deaths per passenger-km in the tunnels", line.PerPassengerKilometre),
            ("10 or more die (per year)", line.Frequency(10)),
            ("100 or more die (per year)", line.Frequency(100)),
        ];
        return Table
            .From(rows, line.ToString())
            .Column("Quantity", row => row.Name)
            .Column("Estimate", row => row.Value)
            .Note("That is the sampling error only.")
            .Warn(line.CodedWarnings);
    }

    /// <summary>The tunnels, the greatest risk first.</summary>
    public static Table RankingTable(this LineAssessment line) =>
        Table
            .From(line.Ranking)
            .Column("Tunnel", rank => rank.Name)
            .Column("Length (m)", rank => rank.Assessment.Study.Tunnel.Length)
            .Column(RiskViews.RiskIndex, rank => rank.Assessment.RiskIndex)
            .Column("Share (%)", rank => Math.Round(100 * rank.Share, 1))
            .Column("Per train-km", rank => rank.PerTrainKilometre.Value, 2)
            .Column("Zone", rank => rank.Assessment.Verdict.ZoneName)
            .Note(JoiningNote(line.Line))
            .Sortable();

    /// <summary>
    /// The line's F-N curve, with those of its three riskiest tunnels. It has no zones, since the criteria
    /// are for one tunnel.
    /// </summary>
    public static Figure Chart(this LineAssessment line)
    {
        Curve whole = FnChart.Steps("The whole line", line.Risk.Curve);
        IEnumerable<Curve> riskiest = line
            .Ranking.Take(3)
            .Select(rank => FnChart.Steps(rank.Name, rank.Assessment.Risk.Curve) with { Width = 1.2 });
        return FnChart.Of(
            [whole with { Band = Band.Of(Array.ConvertAll(whole.X, line.Frequency)) }, .. riskiest],
            criterion: null
        );
    }

    internal static IEnumerable<IView> Remarks(object subject, IHasWarnings result) =>
        result
            .CodedWarnings.Select(warning => warning.Text)
            .Prepend(subject.ToString())
            .Select(text => new Remark($"{text}"));

    private static string JoiningNote(RailwayLine line) =>
        line.Joined.Count < line.Tunnels.Count
            ? "Tunnels joined by + count as one, by the TSI. The gap between them is taken as covered."
            : "";
}
