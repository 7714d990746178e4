using System.CommandLine;

namespace RailRisk.Cli;

internal static class VaryVerb
{
    private enum Method
    {
        Tornado,
        Sweep,
        Solve,
        Morris,
        Sobol,
    }

    public static Command Create(Terminal terminal)
    {
        Argument<string> file = Flags.AssessmentFile();
        Option<string[]> ranges = new("--range")
        {
            Description =
                "A number to vary; a key alone goes a fifth each way. May be repeated. "
                + "If none is given, eight usual numbers vary.",
            HelpName = "KEY=LOW:HIGH",
            DefaultValueFactory = _ => [],
        };
        Option<string?> method = Flags.Text(
            "--method",
            "NAME",
            "tornado (if not given), sweep, solve, morris or sobol. "
                + "Solve finds the value that just meets the criterion."
        );
        Option<string?> response = Flags.Text(
            "--response",
            "NAME",
            "risk-index (if not given), over-limit, or a number N for the frequency of N or more deaths."
        );
        Option<string?> steps = Flags.Text("--steps", "N", "Values of each input in a sweep.");
        Option<string?> budget = Flags.Text(
            "--budget",
            "N",
            "The most assessments for morris, sobol or a large sweep; 12 for each input if not given."
        );
        Option<string?> samples = Flags.Samples();
        Option<string?> seed = Flags.Seed();
        Option<string[]> set = Flags.Set();
        Option<string?> folder = Flags.Text(
            "--out",
            "DIR",
            "Keep each assessment there, so that a run that is killed goes on."
        );
        Option<bool> json = Flags.Json();
        var slurm = new SlurmFlags();
        var command = new Command(
            "vary",
            "Find which numbers of a tunnel matter most, and where its verdict turns."
        )
        {
            file,
            ranges,
            method,
            response,
            steps,
            budget,
            samples,
            seed,
            set,
            folder,
            json,
        };
        slurm.AddTo(command);
        command.SetAction(parsed =>
        {
            AssessmentStudy study = StudyFile.Assessment(
                parsed.GetRequiredValue(file),
                parsed.GetRequiredValue(set)
            );
            Slurm? cluster = slurm.Read(parsed);
            Exploration exploration = (
                parsed.GetRequiredValue(ranges) is [_, ..] given
                    ? study.Explore(given)
                    : Exploration.Usual(study)
            ) with
            {
                Measure = MeasureOf(parsed.GetValue(response)),
                Samples = parsed.SampleCount(samples),
                Seed = parsed.WholeNumber(seed) ?? SimulationOptions.DefaultSeed,
                Budget = parsed.Count(budget, 10, 5000),
                Runner =
                    parsed.GetValue(folder) is { } path ? new Batch(path) { Slurm = cluster }
                    : cluster is null ? null
                    : throw new InvalidInputException(
                        "--slurm needs a folder that every node sees. Give it with --out."
                    ),
            };
            Method chosen = parsed.Keyword<Method>(method) ?? Method.Tornado;
            WorkMonitor.Listener.Value = terminal.Progress;
            Finding found = Analyse(exploration, chosen, parsed.Count(steps, 2, 1000));
            if (!parsed.GetValue(json))
            {
                terminal.Print(found.Table);
                terminal.Print(found.Conclusion);
                return;
            }

            terminal.PrintJson(
                new
                {
                    Method = Wording.Keyword(chosen),
                    Response = chosen == Method.Solve
                        ? RiskMeasure.OverLimit.ToString()
                        : exploration.Measure.ToString(),
                    found.Inputs,
                    found.Baseline,
                    found.Points,
                    found.Answers,
                    Surrogate = found.Surrogate is { } surrogate
                        ? new
                        {
                            surrogate.Runs,
                            surrogate.Error,
                            surrogate.Unexplained,
                        }
                        : null,
                    exploration.Seed,
                    found.Table.Warnings,
                    found.Table.CodedWarnings,
                    Program.Version,
                }
            );
        });
        return command;
    }

    private static RiskMeasure MeasureOf(string? text) =>
        text switch
        {
            null or "risk-index" => RiskMeasure.RiskIndex,
            "over-limit" => RiskMeasure.OverLimit,
            _ when Flags.ParseNumber(text) is > 0 and var deaths => RiskMeasure.FrequencyOf(deaths),
            _ => throw new InvalidInputException(
                $"--response is '{Wording.Excerpt(text)}'. "
                    + "Give risk-index, over-limit, or a number of deaths."
            ),
        };

    private static Finding Analyse(Exploration exploration, Method method, int? steps) =>
        method switch
        {
            Method.Tornado => Of(exploration.Tornado()),
            Method.Sweep => Of(exploration.Sweep(steps)),
            Method.Solve => Of(exploration.JustMeets(steps ?? 5)),
            Method.Morris => Of(exploration.Morris(seed: exploration.Seed)),
            _ => Of(exploration.SobolIndices(seed: exploration.Seed)),
        };

    private static Finding Of(Tornado tornado) =>
        new(
            tornado.ToTable(),
            [
                .. tornado.Bars.Select(bar => new
                {
                    Key = bar.Input.Name,
                    From = bar.Low,
                    To = bar.High,
                    Low = bar.AtLow.Value,
                    High = bar.AtHigh.Value,
                    LowStandardError = bar.AtLow.StandardError,
                    HighStandardError = bar.AtHigh.StandardError,
                }),
            ],
            $"Over these ranges, {tornado.Bars[0].Input.Name} matters most."
        )
        {
            Baseline = tornado.Baseline.Value,
        };

    private static Finding Of(Sweep sweep) =>
        new(
            sweep.ToTable(),
            [.. sweep.Variations.Select(variation => new { Key = variation.Input.Name, variation.Values })],
            LimitLine.InWords(sweep)
        )
        {
            Points =
            [
                .. sweep.Points.Select(point => new
                {
                    point.At,
                    point.Response.Value,
                    point.Response.StandardError,
                    point.OverLimit,
                }),
            ],
            Surrogate = sweep.Surrogate,
        };

    private static Finding Of(TargetSearch search) =>
        Of(search.Sweep) with
        {
            Conclusion = search.Conclusion,
            Answers = search.Answers,
        };

    private static Finding Of(MorrisScreening screening) =>
        new(
            screening.ToTable(),
            [
                .. screening.Effects.Select(effect => new
                {
                    Key = effect.Input.Name,
                    MeanAbsolute = effect.MeanAbsolute.Value,
                    Mean = effect.Mean.Value,
                    effect.StandardDeviation,
                }),
            ],
            "Over these ranges, "
                + $"{screening.Effects.MaxBy(effect => effect.MeanAbsolute.Value)!.Input.Name} "
                + "matters most."
        );

    private static Finding Of(SobolIndices indices) =>
        new(
            indices.ToTable(),
            [
                .. indices.Indices.Select(index => new
                {
                    Key = index.Name,
                    FirstOrder = index.FirstOrder.Value,
                    Total = index.Total.Value,
                    TotalStandardError = index.Total.StandardError,
                }),
            ],
            $"Over these ranges, {indices.Indices.MaxBy(index => index.Total.Value)!.Name} matters most."
        )
        {
            Surrogate = indices.Surrogate,
        };

    private sealed record Finding(Table Table, object[] Inputs, string Conclusion)
    {
        public double? Baseline { get; init; }

        public object[]? Points { get; init; }

        public IReadOnlyList<Estimate>? Answers { get; init; }

        public Surrogate? Surrogate { get; init; }
    }
}
