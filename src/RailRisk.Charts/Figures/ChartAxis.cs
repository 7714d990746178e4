namespace RailRisk;

/// <summary>One axis of a figure. An end that is not set follows the data.</summary>
internal sealed record ChartAxis(string Title)
{
    public static readonly ChartAxis Hidden = new("") { IsHidden = true };

    public double? Min { get; init; }

    public double? Max { get; init; }

    public bool IsLog { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Places with labels of their own, for categories or probability paper.</summary>
    public IReadOnlyList<(double At, string Label)>? Ticks { get; init; }

    /// <summary>An axis of named rows, the first at the top.</summary>
    public static ChartAxis Rows(IEnumerable<string> names)
    {
        (double, string)[] ticks = [.. names.Select((name, row) => ((double)row, name))];
        return new("")
        {
            Ticks = ticks,
            Min = ticks.Length - 0.5,
            Max = -0.5,
        };
    }

    public ChartAxis Relabelled(Func<string, string> change) =>
        this with
        {
            Title = change(Title),
            Ticks = Ticks?.Select(tick => (tick.At, change(tick.Label))).ToArray(),
        };

    public ChartAxis Changed(string? title, double? min, double? max, bool? log)
    {
        bool isLog = log ?? IsLog;
        double? End(double? given, double? present, string name)
        {
            if (given is { } value)
            {
                return isLog
                    ? Require.Positive(value, $"On a logarithmic axis, {name}")
                    : Require.Finite(value, name);
            }

            return isLog && present <= 0 ? null : present;
        }
        return this with
        {
            Title = title ?? Title,
            IsLog = isLog,
            Min = End(min, Min, "min"),
            Max = End(max, Max, "max"),
        };
    }

    public ChartAxis Covering(ChartAxis other) =>
        Ticks is not null
            ? this
            : this with
            {
                Min = Min is { } min && other.Min is { } otherMin ? Math.Min(min, otherMin) : null,
                Max = Max is { } max && other.Max is { } otherMax ? Math.Max(max, otherMax) : null,
            };

    /// <summary>
    /// Both ends as Plotly wants them, if either is set. It would ignore a range with one end open.
    /// </summary>
    public double[]? Range(IEnumerable<double?> values)
    {
        if ((Min ?? Max) is null)
        {
            return null;
        }

        double[] shown =
        [
            .. values.Append(Min).Append(Max).Select(Position).OfType<double>().Where(double.IsFinite),
        ];
        double low = Position(Min) ?? shown.Min();
        double high = Position(Max) ?? shown.Max();
        double room = high > low ? 0.04 * (high - low) : 1;
        return [Min is null ? low - room : low, Max is null ? high + room : high];
    }

    /// <summary>How many powers of ten the axis spans, when it shows these values.</summary>
    public double Decades(IEnumerable<double?> values)
    {
        double[] shown =
        [
            .. values.OfType<double>().Where(value => value > 0 && double.IsFinite(value)).DefaultIfEmpty(1),
        ];
        return Math.Log10((Max ?? shown.Max()) / (Min ?? shown.Min()));
    }

    /// <summary>Plotly places ranges and annotations on a logarithmic axis by their logarithm.</summary>
    public double? Position(double? value) => IsLog && value is { } number ? Math.Log10(number) : value;
}
