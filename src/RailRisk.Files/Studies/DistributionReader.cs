namespace RailRisk;

/// <summary>Reads an input of a study file: a number, or a table that names a distribution.</summary>
internal static class DistributionReader
{
    private static readonly Form[] Forms =
    [
        Two("normal", "mean", "sd", (mean, sd) => new Normal(mean, sd)),
        Two("lognormal", "mean", "sd", Lognormal.FromMeanAndSd),
        Two("lognormal", "median", "geometric_sd", Lognormal.FromMedianAndGeometricSd),
        Two("lognormal", "mu", "sigma", Lognormal.FromMuAndSigma),
        Two("weibull", "shape", "scale", (shape, scale) => new Weibull(shape, scale)),
        Two("weibull", "mean", "sd", Weibull.FromMeanAndSd),
        Two("gamma", "shape", "scale", (shape, scale) => new Gamma(shape, scale)),
        Two("gamma", "shape", "rate", Gamma.FromShapeAndRate),
        Two("gamma", "mean", "sd", Gamma.FromMeanAndSd),
        Numeric("exponential", ["mean"], x => new Exponential(x[0])),
        Numeric("exponential", ["rate"], x => Exponential.FromRate(x[0])),
        Two("gumbel", "location", "scale", (location, scale) => new Gumbel(location, scale)),
        Two("gumbel", "mean", "sd", Gumbel.FromMeanAndSd),
        Two("log-logistic", "shape", "scale", (shape, scale) => new LogLogistic(shape, scale)),
        Two("log-logistic", "mean", "sd", LogLogistic.FromMeanAndSd),
        Two("uniform", "min", "max", (min, max) => new Uniform(min, max)),
        Numeric("triangular", ["min", "mode", "max"], x => new Triangular(x[0], x[1], x[2])),
        Numeric("pert", ["min", "mode", "max"], x => Beta.Pert(x[0], x[1], x[2])),
        Ranged("alpha", "beta", (alpha, beta, min, max) => new Beta(alpha, beta, min, max)),
        Ranged("mean", "sd", Beta.FromMeanAndSd),
        Lists("discrete", ["values", "probabilities"], x => new Discrete(x[0], x[1])),
        Lists("empirical", ["values"], x => new Empirical(x[0])),
        Lists("histogram", ["edges", "counts"], x => new Histogram(x[0], x[1])),
    ];

    public static Distribution Distribution(this TomlNode node)
    {
        if (node.Value is double or string)
        {
            return node.Number();
        }

        if (node.Value is not OrderedDictionary<string, TomlNode>)
        {
            throw node.Expected(
                "a number, or a table such as { distribution = \"normal\", mean = 1, sd = 0.2 }"
            );
        }

        Func<Distribution> make = FormOf(node).Read(node);
        double min = Limit(node, "min", double.NegativeInfinity);
        double max = Limit(node, "max", double.PositiveInfinity);
        return node.Blame(() => make().Truncate(min, max));
    }

    /// <summary>Reads an input and checks that its values make physical sense.</summary>
    public static Distribution Distribution(this TomlNode node, string name, string unit, PhysicalRange range)
    {
        Distribution distribution = node.Distribution();
        return node.Blame(() => PhysicalRanges.Require(distribution, range, name, unit));
    }

    /// <summary>
    /// The one form of the table's family that has just its keys. Any form may also have a min and a max.
    /// </summary>
    private static Form FormOf(TomlNode node)
    {
        string[] limits = ["min", "max"];
        string[] KeysOf(IEnumerable<Form> forms) =>
            ["distribution", .. forms.SelectMany(form => form.Keys).Union(limits)];
        if (!node.Has("distribution"))
        {
            // It may be there, misspelt.
            node.Allow(KeysOf(Forms));
        }

        string family = node.Required("distribution")
            .OneOf([.. Forms.Select(form => form.Family).Distinct()]);
        Form[] ofFamily = Array.FindAll(Forms, form => form.Family == family);
        node.Allow(KeysOf(ofFamily));

        string[] given = [.. node.Entries().Keys.Except(["distribution"])];
        if (
            Array.Find(ofFamily, form =>
                form.Keys.All(node.Has) && given.Except(limits).All(form.Keys.Contains)
            ) is
            { } matching
        )
        {
            return matching;
        }

        string found = given.Length == 0 ? "no parameters" : Wording.List(given);
        string wanted = string.Join(", or ", ofFamily.Select(form => Wording.List(form.Keys)));
        throw node.Error($"this {family} distribution has {found}. Give {wanted}.");
    }

    private static double Limit(TomlNode node, string key, double none) =>
        node.Optional(key) is { } limit && !Equals(limit.Value, none) ? limit.Number() : none;

    private static Form Two(
        string family,
        string first,
        string second,
        Func<double, double, Distribution> make
    ) => Numeric(family, [first, second], x => make(x[0], x[1]));

    private static Form Numeric(string family, string[] keys, Func<double[], Distribution> make) =>
        Of(family, keys, node => keys.Select(key => node.Required(key).Number()).ToArray(), make);

    private static Form Lists(string family, string[] keys, Func<double[][], Distribution> make) =>
        Of(family, keys, node => keys.Select(key => node.Required(key).Numbers()).ToArray(), make);

    /// <summary>For a beta distribution, min and max are its range and not a truncation.</summary>
    private static Form Ranged(
        string first,
        string second,
        Func<double, double, double, double, Distribution> make
    ) =>
        Of<double[]>(
            "beta",
            [first, second],
            node =>
                [
                    node.Required(first).Number(),
                    node.Required(second).Number(),
                    Limit(node, "min", 0),
                    Limit(node, "max", 1),
                ],
            x => make(x[0], x[1], x[2], x[3])
        );

    /// <summary>
    /// Values are read apart from their use, since a fault in reading already names its place.
    /// </summary>
    private static Form Of<T>(
        string family,
        string[] keys,
        Func<TomlNode, T> read,
        Func<T, Distribution> make
    ) => new(family, keys, node =>
        {
            T values = read(node);
            return () => make(values);
        });

    /// <summary>One way to give a family's parameters.</summary>
    private sealed record Form(string Family, string[] Keys, Func<TomlNode, Func<Distribution>> Read);
}
