namespace RailRisk;

/// <summary>Tables and charts of a structure in fire.</summary>
public static class StructureViews
{
    private const string Minutes = SmokeMap.Minutes;

    /// <summary>The gas temperature over time.</summary>
    public static Figure Chart(this FireCurve fire) =>
        new Figure(Minutes, "Gas temperature (°C)")
            .WithYAxis(min: 0)
            .Add(OverTime(fire.Name, fire.Duration, fire.Temperature));

    /// <summary>The heat release over time.</summary>
    public static Figure Chart(this DesignFire fire)
    {
        double duration = double.IsFinite(fire.Duration) ? fire.Duration : 2 * fire.Settled;
        return new Figure(Minutes, "Heat release (MW)")
            .WithYAxis(min: 0)
            .Add(OverTime(fire.ToString(), Math.Max(duration, 60), fire.HeatRelease));
    }

    /// <summary>
    /// The gas temperature, and the wall's at some depths in m: 0, 0.025, 0.05 and 0.1 if none is given.
    /// </summary>
    public static Figure Chart(this WallTemperatures wall, params double[] depths)
    {
        Curve AtDepth(double depth)
        {
            string name = depth == 0 ? "Surface" : $"{Wording.Rounded(1000 * depth)} mm";
            return OverTime(name, wall.Fire.Duration, time => wall.At(depth, time));
        }

        Curve gas = OverTime($"Gas: {wall.Fire}", wall.Fire.Duration, wall.Fire.Temperature);
        double[] shown = depths.Length > 0 ? depths : UsualDepths(wall);
        return new Figure(Minutes, "Temperature (°C)")
            .WithYAxis(min: 0)
            .Add(gas with { Pen = Look.Neutral })
            .Add(shown.Select(AtDepth));
    }

    /// <summary>The highest temperature at some depths.</summary>
    public static Table ToTable(this WallTemperatures wall) =>
        Table
            .From(UsualDepths(wall), wall.Fire.Name)
            .Column("Depth (mm)", depth => 1000 * depth)
            .Column("Highest temperature (°C)", depth => Math.Round(wall.Peak(depth)))
            .Warn(wall.CodedWarnings);

    /// <summary>The strength that concrete and bar keep as they heat.</summary>
    public static Figure Chart(this Concrete concrete)
    {
        double[] celsius = Steps.Even(0, Concrete.HottestDefined, 13);
        return new Figure("Temperature (°C)", "Share of the cold strength")
            .WithYAxis(min: 0)
            .Add(
                Curve.Of(
                    $"Concrete, {Wording.Keyword(concrete.Aggregate)}",
                    celsius,
                    concrete.ConcreteStrengthLeft
                ),
                Curve.Of($"Bar, {Wording.Keyword(concrete.Bar)}", celsius, concrete.BarStrengthLeft)
            );
    }

    /// <summary>The study's inputs.</summary>
    public static Table ToTable(this LiningStudy study) =>
        SimulationViews
            .Inputs(study.ToModel(), $"Lining under the {study.Fire} curve")
            .Note(
                $"{Wording.Rounded(1000 * study.Thickness)} mm thick, "
                    + $"with {Wording.Rounded(1000 * study.BarDiameter)} mm bars at "
                    + $"{Wording.Rounded(1000 * study.BarSpacing)} mm in each face."
            )
            .Note("Spalling and restraint are left out.");

    /// <summary>Each scenario against its share of the target, and the verdict on their sum.</summary>
    public static Table ToTable(this StructuralCheck check) =>
        Table
            .From(check.Scenarios, check.ToString())
            .Column("Fire", row => row.Scenario.Name)
            .Column("Fires a year", row => row.Scenario.Frequency, 3)
            .Column("Failure given the fire", row => row.GivenFire.FailureProbability)
            .Column("Its target", row => row.Target, 3)
            .Column("Failures a year", row => row.Yearly.Value, 2)
            .Note($"Seed {check.Seed}.")
            .Note(
                check.Scenarios.Any(row => row.Scenario.Study is LiningStudy)
                    ? "Spalling and restraint are left out."
                    : ""
            )
            .Warn(check.CodedWarnings);

    private static double[] UsualDepths(WallTemperatures wall) =>
        Array.FindAll([0, 0.025, 0.05, 0.1], depth => depth <= wall.Thickness);

    private static Curve OverTime(string name, double duration, Func<double, double> value)
    {
        double[] seconds = Steps.Even(0, duration, 241);
        return Curve.Of(name, seconds.Select(time => time / 60), seconds.Select(value));
    }
}
