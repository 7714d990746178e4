namespace RailRisk;

/// <summary>Tables of a network of ducts, and of its air.</summary>
public static class NetworkViews
{
    /// <summary>The ducts of a network.</summary>
    public static Table ToTable(this AirNetwork network) =>
        Table
            .From(network.Ducts, network.ToString())
            .Column("Duct", duct => duct.Name)
            .Column("From", duct => duct.From)
            .Column("To", duct => duct.To)
            .Column("Length (m)", duct => duct.Length)
            .Column("Rise (m)", duct => Math.Round(duct.RiseTo(duct.Start + duct.Length), 1))
            .Column("In it", duct =>
                string.Join(
                    ", ",
                    network.Equipment.Where(one => one.Duct == duct.Name).Select(one => one.Noun).Distinct()
                )
            );

    /// <summary>The air at both ends of each duct at the last time.</summary>
    public static Table ToTable(this NetworkSmoke smoke)
    {
        double time = smoke.Duration;
        double Speed(Duct duct, double along) =>
            Math.Round(smoke.AirSpeed(duct.Name, duct.Start + along, time), 2);
        IEnumerable<Conditions> Along(Duct duct) =>
            Steps
                .Even(duct.Start, duct.Start + duct.Length, 201)
                .Select(position => smoke.MeanAt(duct.Name, position, time));
        return Table
            .From(smoke.Network.Ducts, $"After {Wording.Rounded(time / 60, 3)} min")
            .Column("Duct", duct => duct.Name)
            .Column("Air at its start (m/s)", duct => Speed(duct, 0))
            .Column("At its end (m/s)", duct => Speed(duct, duct.Length))
            .Column("Hottest (°C)", duct => Math.Round(Along(duct).Max(air => air.Temperature)))
            .Column("Most CO (ppm)", duct => Math.Round(Along(duct).Max(air => air.CarbonMonoxide)))
            .Note(
                "Speeds are those of cold air, positive from a duct's start to its end. "
                    + "Heat and CO are means over the section."
            )
            .Warn(smoke.CodedWarnings);
    }
}
