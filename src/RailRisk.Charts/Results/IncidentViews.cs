namespace RailRisk;

/// <summary>Tables and charts of what befalls people in a scenario.</summary>
public static class IncidentViews
{
    /// <summary>Frequency, deaths and share of each. On a page, a click on a heading sorts by it.</summary>
    public static Table ToTable(this IEnumerable<AssessedScenario> scenarios) =>
        Scenarios([.. scenarios], rows: null);

    /// <param name="all">They decide which columns are needed.</param>
    /// <param name="rows">If given, only so many are shown, and they are numbered.</param>
    internal static Table Scenarios(AssessedScenario[] all, int? rows)
    {
        Table<AssessedScenario> table = Table.From(
            all.Take(rows ?? all.Length),
            Wording.Count(all.Length, "scenario")
        );
        table = rows is null ? table : table.Column("No.", one => Array.IndexOf(all, one) + 1);

        // What is the same in all of them would only widen the table.
        void AddText(string heading, Func<AssessedScenario, string> cell) =>
            table = all.Length > 1 && all.DistinctBy(cell).Count() == 1 ? table : table.Column(heading, cell);
        void AddNumber(string heading, Func<AssessedScenario, double?> cell) =>
            table =
                all.All(one => cell(one) is null) || (all.Length > 1 && all.DistinctBy(cell).Count() == 1)
                    ? table
                    : table.Column(heading, cell, 3);

        AddText("Train", one => one.Incident.Train);
        AddNumber("Fire (MW)", one => one.Study.DesignFireOf(one.Incident).Peak);
        AddText("Going", one => Wording.Keyword(one.Incident.Direction));
        AddNumber("Stop (m)", one => Math.Round(one.Incident.Position));
        AddText("Car", one => Wording.Keyword(one.Incident.Car));
        AddNumber("Burnt for (min)", one => one.Incident.Lead / 60);
        AddNumber("Alarm (min)", one => one.Study.AlarmTime(one.Incident) / 60);
        AddText("Fans", FansOf);
        AddNumber("Portal pressure (Pa)", one => one.Incident.PortalPressure);
        return table
            .Column(TreeViews.Frequency, one => one.Frequency, 3)
            .Column("Deaths", one => one.Deaths)
            .Column("Share (%)", one => Math.Round(100 * one.Share, 2))
            .Note("Times run to the stop, and from it. Each scenario's Replay() explains its deaths.")
            .Sortable();
    }

    /// <summary>Frequency, deaths and share of each. On a page, a click on a heading sorts by it.</summary>
    public static Table ToTable(this IEnumerable<Scenario> scenarios)
    {
        static double RiskOf(Scenario scenario) => scenario.Frequency * scenario.Deaths.Mean;
        Scenario[] all = [.. scenarios.OrderByDescending(RiskOf)];
        double whole = all.Sum(RiskOf);
        Table<Scenario> table = Table
            .From(all, Wording.Count(all.Length, "scenario"))
            .Column("Scenario", one => one.Name);
        return (
            all.Any(one => one.Sequence is not null)
                ? table.Column("Events", one => one.Sequence?.ToString())
                : table
        )
            .Column(TreeViews.Frequency, one => one.Frequency, 3)
            .Column("Mean deaths", one => one.Deaths.Mean, 3)
            .Column("Share (%)", one => whole > 0 ? Math.Round(100 * RiskOf(one) / whole, 2) : 0)
            .Sortable();
    }

    /// <summary>The dead by their train and by how far they got.</summary>
    public static Table ToTable(this Explanation explanation)
    {
        static double? Percent(IEnumerable<Casualty> group, Func<DoseShares, double> part) =>
            Explanation.DoseOf(group) is { } dose ? Math.Round(100 * part(dose)) : null;
        var groups = explanation
            .Casualties.GroupBy(one => (one.Person.OtherTrain, one.Stage))
            .OrderBy(group => group.Key);
        var table = Table
            .From(groups)
            .Column("Train", group => group.Key.OtherTrain ?? "burning")
            .Column("Overcome", group => Wording.Words(group.Key.Stage))
            .Column("Deaths", group => group.Count())
            .Column("Cars", group => Wording.Range(group.Select(one => (double)one.Person.Car)))
            .Column("After (min)", group => Wording.Range(group.Select(one => Math.Round(one.Time / 60, 1))))
            .Column("At (m)", group => Wording.Range(group.Select(one => Math.Round(one.Position))));
        return explanation.Dose is null
            ? table
            : table
                .Column("CO (%)", group => Percent(group, dose => dose.CarbonMonoxide))
                .Column("Heat (%)", group => Percent(group, dose => dose.Heat))
                .Column("Rest (%)", group => Percent(group, dose => dose.Rest));
    }

    /// <summary>Both times at each place.</summary>
    public static Table ToTable(this Tenability tenability) =>
        Table
            .From(tenability.Points, tenability.ToString())
            .Column(SmokeMap.Position, point => Math.Round(point.Position))
            .Column("Required (s)", point => Math.Round(point.RequiredTime))
            .Column("Available (s)", point => Math.Round(point.AvailableTime))
            .Column("Limit passed", point => point.Limit)
            .Column("In time", point => point.IsMet ? "yes" : "no")
            .Note(LimitsOf(tenability));

    /// <summary>
    /// Both times along the tunnel. People are too late wherever the required time lies above the available.
    /// </summary>
    public static Figure Chart(this Tenability tenability)
    {
        // Nobody walks between two routes, so the lines break there.
        IReadOnlyList<TenabilityPoint> points = tenability.Points;
        double stride = points
            .Zip(points.Skip(1), (one, next) => next.Position - one.Position)
            .DefaultIfEmpty()
            .Min();
        IEnumerable<TenabilityPoint> WithBreak(TenabilityPoint point, int index) =>
            index > 0 && point.Position - points[index - 1].Position > 1.5 * stride
                ? [point with { Position = double.NaN }, point]
                : [point];
        TenabilityPoint[] drawn = [.. points.SelectMany(WithBreak)];
        double[] positions = [.. drawn.Select(point => point.Position)];
        return new Figure(SmokeMap.Position, SmokeMap.MinutesFromStop)
            .WithYAxis(min: 0)
            .Line(
                "Required: the last person leaves",
                positions,
                drawn.Select(point => point.RequiredTime / 60)
            )
            .Line(
                "Available: it becomes untenable",
                positions,
                drawn.Select(point => point.AvailableTime / 60)
            )
            .MarkX(tenability.FirePosition, "fire");
    }

    /// <summary>The design fires, each with its source and mark.</summary>
    public static Table ToTable(this IEnumerable<KnownFire> fires) =>
        Table
            .From(fires)
            .Column("Name", known => known.Name)
            .Column("Peak (MW)", known => known.Fire.Peak)
            .Column("Growth (kW/s²)", known => known.Fire.Growth, 3)
            .Column("Source", known => known.Source)
            .Column("Mark", known => known.Mark);

    internal static string LimitsOf(Tenability tenability) =>
        $"Untenable is {tenability.Limits}, at head height.";

    internal static IView[] Explained(Explanation explanation, string preface = "") =>
        explanation.Casualties.Count == 0
            ? [new Remark($"{preface}{explanation}")]
            : [new Remark($"{preface}{explanation}"), explanation.ToTable()];

    /// <summary>A replay leads with its explanation, and any other result with its times.</summary>
    internal static IView[] Of(IncidentResult result) =>
        result.IsReplay
            ?
            [
                .. Explained(result.Explanation, $"{result.Incident}. {result.SampleInWords} "),
                result.Chart(),
                .. result.Warnings.Select(warning => new Remark($"{warning}")),
            ]
            : [result.ToTable(), result.Chart(), new Remark($"{result.SampleInWords} {result.Explanation}")];

    private static string FansOf(AssessedScenario scenario) =>
        scenario.Incident switch
        {
            { Fans: { } way, AgainstAirflow: true } => $"{Wording.Keyword(way)}, walked into",
            { Fans: { } way } => Wording.Keyword(way),
            _ => "off",
        };
}
