namespace RailRisk;

/// <summary>Tables and charts of the reliability methods.</summary>
public static class ReliabilityViews
{
    /// <summary>The probability, its reliability index and its cost.</summary>
    public static Table ToTable(this ReliabilityResult result) =>
        Table
            .From([result], result.Method)
            .Column(result.Model.ResponseName, one => one.FailureProbability)
            .Column("Beta", one => one.Beta)
            .Column("Evaluations", one => one.Evaluations)
            .Note(
                result.Seed is { } seed
                    ? $"Seed {seed}."
                    : "Here the interval is the change at the last refinement of the grid."
            )
            .Warn(result.CodedWarnings);

    /// <summary>The design point and the weight of each input.</summary>
    public static Table ToTable(this FormResult form) =>
        Table
            .From(Values(form), form.Headline ?? "FORM: no answer")
            .Column("Input", value => value.Input.Label)
            .Column("Median", value => value.Input.Distribution.Median)
            .Column("Design point", value => value.Value)
            .Column("Alpha", value => Math.Round(value.Alpha, 3))
            .Column("Importance (%)", value => Math.Round(100 * value.Alpha * value.Alpha, 1))
            .Note($"{Wording.Count(form.Evaluations)} evaluations. {Check("FORM", form)}")
            .Warn(form.CodedWarnings);

    /// <summary>The alphas: resistances to the right and loads to the left.</summary>
    public static Figure Chart(this FormResult form)
    {
        DesignValue[] values = [.. Values(form).Take(20)];
        string[] names = [.. values.Select(value => value.Input.Name)];
        return Figure
            .OfRows("Alpha: loads to the left, resistances to the right", names)
            .WithXAxis(min: -1, max: 1)
            .Add(Bars.InRows("Alpha", names, values.Select(value => value.Alpha)))
            .MarkX(0);
    }

    /// <summary>FORM's probability and its three corrections.</summary>
    public static Table ToTable(this SormResult sorm)
    {
        (string Name, double? Value)[] rows =
        [
            ("FORM", sorm.Form.FailureProbability),
            ("Breitung", sorm.Breitung),
            ("Hohenbichler", sorm.FailureProbability),
            ("Tvedt", sorm.Tvedt),
        ];
        return Table
            .From(rows, "SORM")
            .Column("Formula", row => row.Name)
            .Column("Failure probability", row => row.Value, 3)
            .Note($"{Wording.Count(sorm.Evaluations)} evaluations. {Check("SORM", sorm.Form)}")
            .Warn(sorm.CodedWarnings);
    }

    private static string Check(string method, FormResult form) =>
        form.SampledProbability is { } sampled
            ? $"{method} has no error bound. A small sample gives {sampled}."
            : $"{method} has no error bound: check it with a sampling method.";

    private static IEnumerable<DesignValue> Values(FormResult form) =>
        form
            .DesignPoints.Take(1)
            .SelectMany(point => point.Values)
            .OrderByDescending(value => Math.Abs(value.Alpha));
}
