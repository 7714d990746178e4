using Plotly.NET;

namespace RailRisk;

/// <summary>One thing drawn in a figure.</summary>
internal abstract record Series(string Name)
{
    /// <summary>Which colour and dash to use. If not set, the next free one.</summary>
    public int? Pen { get; init; }

    /// <summary>A series with no name never is.</summary>
    public bool InLegend
    {
        get => field && Name.Length > 0;
        init;
    } = true;

    /// <summary>The traces, of which the last stands in the legend.</summary>
    public abstract IEnumerable<GenericChart> Draw(Look look, int pen);

    public abstract IEnumerable<Datum> Data();

    /// <summary>Seven digits are finer than any screen, and keep pages small. A gap is null.</summary>
    public static double?[] Short(IEnumerable<double> values, int digits = 7) =>
        [
            .. values.Select(value =>
                double.IsFinite(value)
                    ? double.Parse(
                        value.ToString($"G{digits}", System.Globalization.CultureInfo.InvariantCulture),
                        System.Globalization.CultureInfo.InvariantCulture
                    )
                    : (double?)null
            ),
        ];

    protected static GenericChart Scatter(
        IEnumerable<double> x,
        IEnumerable<double> y,
        StyleParam.Mode mode
    ) =>
        Plotly
            .NET.CSharp.Chart.Scatter<double, double, string>([], [], mode, UseDefaults: false)
            .Set(new { x = Short(x), y = Short(y) });

    protected static object ErrorBars(
        double[] values,
        double[] lower,
        double[] upper,
        string color,
        Look look
    ) =>
        new
        {
            array = Short(upper.Zip(values, (end, value) => end - value)),
            arrayminus = Short(lower.Zip(values, (end, value) => value - end)),
            color,
            thickness = 1.3 * look.Scale,
            width = 3 * look.Scale,
        };
}

/// <summary>One drawn point, for export.</summary>
internal readonly record struct Datum(
    double? X,
    double? Y,
    double? Lower = null,
    double? Upper = null,
    double? Value = null,
    string? Label = null
);
