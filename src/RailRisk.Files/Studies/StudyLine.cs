namespace RailRisk;

/// <summary>Writes distributions as a study file has them.</summary>
public static class StudyLine
{
    /// <summary>The line that gives this fit to an input of a study file.</summary>
    /// <param name="fit">The fit, in the unit that the key names.</param>
    /// <param name="key">The input, such as "rescue_arrival_s".</param>
    public static string ToStudyLine(this Fit fit, string key) => fit.Distribution.ToStudyLine(key);

    /// <summary>
    /// The line that gives this distribution to an input of a study file. Parameters keep ten digits.
    /// </summary>
    /// <param name="distribution">The distribution, in the unit that the key names.</param>
    /// <param name="key">The input, such as "rescue_arrival_s".</param>
    public static string ToStudyLine(this Distribution distribution, string key) =>
        $"{key} = {Value(distribution)}";

    internal static string Value(Distribution distribution) =>
        distribution is Fixed one ? Wording.Exact(one.Value) : $"{{ {Entries(distribution)} }}";

    private static string Entries(Distribution distribution) =>
        distribution switch
        {
            Normal d => Of("normal", ("mean", d.Mean), ("sd", d.StandardDeviation)),
            Lognormal d => Of("lognormal", ("mu", d.Mu), ("sigma", d.Sigma)),
            Weibull d => Of("weibull", ("shape", d.Shape), ("scale", d.Scale)),
            Gamma d => Of("gamma", ("shape", d.Shape), ("scale", d.Scale)),
            Exponential d => Of("exponential", ("mean", d.Mean)),
            Gumbel d => Of("gumbel", ("location", d.Location), ("scale", d.Scale)),
            LogLogistic d => Of("log-logistic", ("shape", d.Shape), ("scale", d.Scale)),
            Uniform or Truncated { Original: Uniform } => Of(
                "uniform",
                ("min", distribution.Minimum),
                ("max", distribution.Maximum)
            ),
            Triangular d => Of("triangular", ("min", d.Minimum), ("mode", d.Mode), ("max", d.Maximum)),
            Beta d => Of(
                "beta",
                ("alpha", d.LowerShape),
                ("beta", d.UpperShape),
                ("min", d.Minimum),
                ("max", d.Maximum)
            ),
            Discrete d => $"{Of("discrete")}, values = {TomlText.List(d.Values)}, "
                + $"probabilities = {TomlText.List(d.Probabilities)}",
            Histogram d => $"{Of("histogram")}, edges = {TomlText.List(d.Edges)}, "
                + $"counts = {TomlText.List(d.Probabilities)}",
            Truncated { Original: not (Beta or Triangular) } d => Entries(d.Original)
                + (d.Minimum > d.Original.Minimum ? $", min = {Wording.Exact(d.Minimum)}" : "")
                + (d.Maximum < d.Original.Maximum ? $", max = {Wording.Exact(d.Maximum)}" : ""),
            _ => throw new InvalidInputException(
                $"A study file cannot hold {distribution}, "
                    + "because min and max are that family's own range. "
                    + "Narrow the range in place of truncating it."
            ),
        };

    private static string Of(string family, params (string Key, double Value)[] parameters)
    {
        IEnumerable<string> entries = parameters.Select(parameter =>
            $"{parameter.Key} = {Wording.Rounded(parameter.Value, 10)}"
        );
        return string.Join(", ", entries.Prepend($"distribution = \"{family}\""));
    }
}
