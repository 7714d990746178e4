using System.Globalization;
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

    public virtual Series Relabelled(Func<string, string> change) => this with { Name = change(Name) };

    /// <summary>Seven digits are finer than any screen, and keep pages small. A gap is NaN.</summary>
    public static double[] Short(IEnumerable<double> values, int digits = 7)
    {
        CultureInfo invariant = CultureInfo.InvariantCulture;
        double Rounded(double value) => double.Parse(value.ToString($"G{digits}", invariant), invariant);
        return [.. values.Select(value => double.IsFinite(value) ? Rounded(value) : double.NaN)];
    }
}

/// <summary>The ends of an interval at each point of a series.</summary>
internal sealed record Band(double[] Lower, double[] Upper)
{
    public static Band Of(IReadOnlyList<Estimate> estimates) =>
        new([.. estimates.Select(one => one.Lower)], [.. estimates.Select(one => one.Upper)]);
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
