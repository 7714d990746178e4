using System.Globalization;
using System.Linq.Expressions;

namespace RailRisk;

/// <summary>One number of a study that varies.</summary>
/// <param name="Input">Its name and range.</param>
/// <param name="Key">Its dotted key; null if it is named in C#.</param>
/// <param name="Set">Gives it a value, if it has no key.</param>
internal sealed record StudyRange(
    Input Input,
    string? Key,
    Func<AssessmentStudy, double, AssessmentStudy>? Set
);

/// <summary>
/// A tunnel study with some of its numbers free to vary, as a costly model. So it has a <c>Tornado()</c>,
/// <c>Morris()</c> and <c>SobolIndices()</c>. Every run meets the same fires and people.
/// </summary>
public sealed record Exploration : IStudy
{
    private const double UsualSwing = 0.2;

    /// <summary>In m. Hardly anyone gets along a narrower one.</summary>
    private const double NarrowestWalkway = 0.55;

    internal Exploration(AssessmentStudy study) => Study = study;

    /// <summary>The study as it stands.</summary>
    public AssessmentStudy Study { get; }

    /// <summary>The numbers that vary, each evenly over its range.</summary>
    public IReadOnlyList<Input> Inputs => Ranges.Select(range => range.Input).Freeze();

    /// <summary>What is followed; the risk index if not set.</summary>
    public RiskMeasure Measure { get; init; } = RiskMeasure.RiskIndex;

    /// <summary>
    /// Evacuations of each incident in each run. If not set: 32 with parcels of smoke, 16 with a network, and
    /// 8 where many runs are smoothed together.
    /// </summary>
    public int? Samples
    {
        get;
        init => field = value is { } samples ? new IncidentSampling(samples, Seed).Samples : null;
    }

    /// <summary>Picks the fires and the people.</summary>
    public long Seed { get; init; } = SimulationOptions.DefaultSeed;

    /// <summary>
    /// The most runs for a surrogate or a screening. If not set, 12 for each input, and at least 30; or 6 and
    /// 20 for a tunnel that is more than a plain tube, whose runs cost several times as much.
    /// </summary>
    public int? Budget
    {
        get;
        init => field = Model.CheckedBudget(value);
    }

    /// <summary>
    /// Where the runs are made and kept; in this process if null. It needs every number named by its key.
    /// </summary>
    public Runner? Runner { get; init; }

    internal FrozenList<StudyRange> Ranges { get; private init; } = FrozenList<StudyRange>.Empty;

    private int? LeanBudget => Study.Tunnel.BeyondPlainTube() is null ? null : Math.Max(6 * Ranges.Count, 20);

    /// <summary>Shared by all copies, so that one method finds the smoke of another.</summary>
    internal SharedSmoke Shared { get; } = new();

    /// <summary>Lets a number of the study's file vary, as <c>--set</c> would change it.</summary>
    /// <param name="key">Such as "tunnel.walkway_width_m", or "trains.Intercity.fire.peak_mw".</param>
    /// <param name="low">In the key's unit.</param>
    /// <param name="high">In the key's unit.</param>
    public Exploration Vary(string key, double low, double high)
    {
        key = key.Trim();
        RequireOrder(key, low, high);
        AssessmentStudy At(double value) => Study.Source.Read([Setting(key, value)]);
        double present =
            Study.Source.Stated(key) is { } stated && Study == Study.Source.Read([])
                ? stated
                : RecordSurgery.NumberAtDifference(At(low), At(high), Study);
        return Adding(new(InputOf(key, low, high, present), key, null));
    }

    /// <summary>Lets a number of the study's file vary by a fifth of itself each way.</summary>
    public Exploration Vary(string key)
    {
        double present = Study.Source.Stated(key.Trim()) ?? Unstated(key.Trim());
        bool isFraction =
            key.Contains("_probability", StringComparison.Ordinal)
            || key.Contains("_fraction", StringComparison.Ordinal);
        var (low, high) = Swung(present, isFraction);
        return low < high
            ? Vary(key, low, high)
            : throw new InvalidInputException(
                $"{key} has no value that a fifth could be taken of. Give it a range."
            );
    }

    /// <summary>
    /// Lets a number vary that is named in C#. One that is a distribution is fixed at each value.
    /// </summary>
    /// <param name="selector">
    /// Such as <c>s => s.Tunnel.WalkwayWidth</c>, or <c>s => s.Trains[0].People</c>.
    /// </param>
    /// <param name="low">In the property's unit.</param>
    /// <param name="high">In the property's unit.</param>
    public Exploration Vary(Expression<Func<AssessmentStudy, object?>> selector, double low, double high)
    {
        object[] path = RecordSurgery.PathOf(selector);
        string name = string.Join(
            ' ',
            path.Select(step =>
                step is System.Reflection.PropertyInfo property
                    ? Wording.SplitWords(property.Name)
                    : $"{(int)step + 1}"
            )
        );
        name = Wording.Capitalised(name.ToLowerInvariant());
        RequireOrder(name, low, high);
        double present = RecordSurgery.NumberOf(RecordSurgery.Get(Study, path));
        return Adding(
            new(InputOf(name, low, high, present), null, (study, value) =>
                (AssessmentStudy)RecordSurgery.With(study, path, value)
            )
        );
    }

    /// <summary>Lets anything vary with a number.</summary>
    /// <param name="name">For tables and charts. Put the unit in it.</param>
    /// <param name="low">The least value.</param>
    /// <param name="high">The greatest.</param>
    /// <param name="change">Gives the study at a value.</param>
    public Exploration Vary(
        string name,
        double low,
        double high,
        Func<AssessmentStudy, double, AssessmentStudy> change
    )
    {
        RequireOrder(name, low, high);
        return Adding(new(InputOf(name, low, high, double.NaN), null, change));
    }

    /// <summary>
    /// Follows the measure over the range of one input, or of two, and finds where the verdict turns.
    /// </summary>
    /// <param name="steps">
    /// Values of each input. If not given, 9 for one, and 13 for each of several, which go through a
    /// surrogate.
    /// </param>
    public Sweep Sweep(int? steps = null)
    {
        Model model = ToModel();
        int count = steps ?? (Ranges.Count == 1 ? 9 : Variation.UsualSteps);
        Variation VariationOf(Input input) =>
            input.Vary(input.Distribution.Minimum, input.Distribution.Maximum, count);
        return model.Sweep([.. model.Inputs.Select(VariationOf)], new() { Seed = Seed });
    }

    /// <summary>Finds the value of the one input at which the risk just meets the criterion.</summary>
    /// <param name="steps">The values that are tried first. Two answers within one step are missed.</param>
    public TargetSearch JustMeets(int steps = 5)
    {
        Require.Between(Ranges.Count, 1, 1, "The number of inputs in a search");
        return new((this with { Measure = RiskMeasure.OverLimit, Budget = 5000 }).Sweep(steps), target: 1);
    }

    /// <summary>
    /// The F-N curve and the verdict as quick functions of one to three inputs. It shows itself with a slider
    /// for each.
    /// </summary>
    public CurveSurrogate Sliders() => CurveSurrogate.Of(this);

    /// <summary>The study with each input at a value, in their order.</summary>
    public AssessmentStudy At(params double[] values)
    {
        Require.Between(values.Length, Ranges.Count, Ranges.Count, "The number of values");
        (StudyRange Range, double Value)[] given =
        [
            .. Ranges.Zip(values).Where(one => !double.IsNaN(one.Second)),
        ];
        AssessmentStudy study = WithKeys([.. given.Where(one => one.Range.Key is not null)]);
        return given.Aggregate(study, (changed, one) => one.Range.Set?.Invoke(changed, one.Value) ?? changed);
    }

    /// <inheritdoc/>
    public Model ToModel() =>
        Ranges.Count > 0
            ? new(
                Inputs,
                new AssessmentFunction(this) { Budget = Budget ?? LeanBudget, FailureName = null },
                []
            )
            : throw new InvalidInputException(
                "Nothing varies yet. Add a number, as in .Vary(\"tunnel.walkway_width_m\", 0.7, 1.4)."
            );

    /// <summary>What varies, and what is followed.</summary>
    public override string ToString() =>
        $"{Measure} of {Study}, as "
        + $"{(Ranges.Count > 0 ? Wording.List(Inputs.Select(input => $"{input.Name} goes from {Wording.Rounded(input.Distribution.Minimum)} to {Wording.Rounded(input.Distribution.Maximum)}")) : "nothing varies")}.";

    /// <summary>Eight numbers that most tunnels have, each a fifth up and down.</summary>
    internal static Exploration Usual(AssessmentStudy study)
    {
        Exploration Add(
            Exploration so,
            string name,
            double present,
            Func<AssessmentStudy, double, AssessmentStudy> change,
            double least = 0
        ) =>
            Swung(present, isFraction: false) is var (low, high) && low < high
                ? so.Adding(
                    new(InputOf(name, Math.Max(low, Math.Min(least, present)), high, present), null, change)
                )
                : so;
        static Train Fuller(Train train, double factor) =>
            train with
            {
                People = (int)Math.Min(Math.Round(factor * train.People), 10_000),
            };
        Tunnel tunnel = study.Tunnel;
        Exploration usual = new(study);
        usual = Add(
            usual,
            "Walkway width (m)",
            tunnel.WalkwayWidth,
            (s, width) => s with { Tunnel = s.Tunnel with { WalkwayWidth = width } },
            least: NarrowestWalkway
        );
        usual = Add(usual, "Exit spacing (m)", tunnel.ExitSpacing ?? 0, (s, spacing) =>
            s with
            {
                Tunnel = s.Tunnel with { ExitSpacing = spacing },
            }
        );
        usual = Add(
            usual,
            "Detection time (s)",
            study.Alarm.Detector is null ? study.Alarm.DetectionTime : 0,
            (s, time) => s with { Alarm = s.Alarm with { DetectionTime = time } }
        );
        usual = Add(usual, "Fire size (factor)", study.Unknowns.FireSize.Mean, (s, factor) =>
            s with
            {
                Unknowns = s.Unknowns with { FireSize = factor },
            }
        );
        usual = Add(usual, "Walking speed (factor)", study.Unknowns.WalkingSpeed.Mean, (s, factor) =>
            s with
            {
                Unknowns = s.Unknowns with { WalkingSpeed = factor },
            }
        );
        usual = Add(usual, "People on board (factor)", 1, (s, factor) =>
            s with
            {
                Trains = [.. s.Trains.Select(train => Fuller(train, factor))],
            }
        );
        usual = Add(usual, "Fire rate (per million train-km)", study.FireRate.Mean, (s, rate) =>
            s with
            {
                FireRate = rate,
            }
        );
        return Add(
            usual,
            "CO yield (kg/kg)",
            study.Smoke.Count == 0 ? study.Fuel.CarbonMonoxideYield : 0,
            (s, yield) => s with { Fuel = s.Fuel with { CarbonMonoxideYield = yield } }
        );
    }

    internal static Exploration WithRange(Exploration exploration, string range)
    {
        static double? Number(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value
                : null;
        return range.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            [{ Length: > 0 } key] => exploration.Vary(key),
            [{ Length: > 0 } key, var ends]
                when ends.Split(':') is [var from, var to]
                    && (Number(from), Number(to)) is ({ } low, { } high) => exploration.Vary(key, low, high),
            _ => throw new InvalidInputException(
                $"The range '{Wording.Excerpt(range)}' cannot be read. "
                    + "Write it like tunnel.walkway_width_m=0.7:1.4, with decimal points and no units."
            ),
        };
    }

    internal string Setting(string key, double value) =>
        $"{key}={Wording.Exact(Study.Source.IsWhole(key) ? Math.Round(value) : value)}";

    private static (double Low, double High) Swung(double present, bool isFraction) =>
        (
            present - UsualSwing * Math.Abs(present),
            Math.Min(present + UsualSwing * Math.Abs(present), isFraction ? 1 : double.MaxValue)
        );

    private static Input InputOf(string name, double low, double high, double present) =>
        new(name, new Uniform(low, high)) { Present = present };

    private static void RequireOrder(string name, double low, double high)
    {
        if (!(low < high) || !double.IsFinite(high - low))
        {
            throw new InvalidInputException(
                $"{name} is to go from {Wording.Exact(low)} to {Wording.Exact(high)}. "
                    + "Give two finite numbers, the lower first."
            );
        }
    }

    /// <summary>A default is found by seeing which part of the study the key changes.</summary>
    private double Unstated(string key)
    {
        List<AssessmentStudy> trials = [];
        InvalidInputException? refusal = null;
        foreach (double value in (double[])[1, 2, 0.5, 0.9, 10, 20, 100, 200])
        {
            try
            {
                trials.Add(Study.Source.Read([$"{key}={Wording.Exact(value)}"]));
            }
            catch (InvalidInputException exception)
            {
                refusal ??= exception;
            }
        }

        return trials is [var one, var other, ..]
            ? RecordSurgery.NumberAtDifference(one, other, Study)
            : throw refusal!;
    }

    /// <summary>Both ends are tried now, so that a bad one is found before the long work.</summary>
    private Exploration Adding(StudyRange range)
    {
        if (Ranges.Any(other => other.Input.Name == range.Input.Name))
        {
            throw new InvalidInputException($"{range.Input.Name} is varied twice. Give it one range.");
        }

        Exploration alone = this with { Ranges = new([range]) };
        alone.At(range.Input.Distribution.Minimum);
        alone.At(range.Input.Distribution.Maximum);
        return this with { Ranges = Ranges.Append(range).Freeze() };
    }

    /// <summary>
    /// The file is read again with the keys set. What has been changed in C# since it was first read stays.
    /// </summary>
    private AssessmentStudy WithKeys((StudyRange Range, double Value)[] keyed)
    {
        if (keyed.Length == 0)
        {
            return Study;
        }

        AssessmentStudy Read(Func<(StudyRange Range, double Value), double> value) =>
            Study.Source.Read(keyed.Select(one => Setting(one.Range.Key!, value(one))));
        static double FarEnd((StudyRange Range, double Value) one) =>
            one.Range.Input.Distribution is var range && one.Value > range.Mean
                ? range.Minimum
                : range.Maximum;
        AssessmentStudy wanted = Read(one => one.Value);
        AssessmentStudy original = Study.Source.Read([]);
        return Study == original
            ? wanted
            : (AssessmentStudy)RecordSurgery.Transplant(wanted, Read(FarEnd), original, Study)!;
    }
}
