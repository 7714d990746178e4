using Xunit.Abstractions;

namespace RailRisk.Tests;

/// <summary>
/// Parcels and correlations against the full-scale fires of the Memorial Tunnel. Each test writes the figures
/// that docs/validation.md quotes.
/// </summary>
public class MemorialTests(ITestOutputHelper output)
{
    private const double FirePosition = 615;
    private static readonly Tunnel Memorial = new()
    {
        Length = 854,
        Area = 60,
        Height = 7.9,
        Width = 8.8,
        Perimeter = 29.6,
        Slope = -32,
        AmbientTemperature = 10,
    };

    [ReferenceFact]
    public void The_temperature_rise_downstream_is_within_a_fifth() =>
        Assert.All(
            ReferenceRows("memorial/steady_downstream.csv")
                .Where(row => row["temp_flow_mean_c"].Length > 0)
                .GroupBy(row => row.Number("x_downstream_m")),
            station =>
            {
                double[] errors =
                [
                    .. station.Select(row =>
                        (
                            Steady(row).At(FirePosition + station.Key, 900).Temperature
                            - row.Number("inlet_temp_c")
                        ) / (row.Number("temp_flow_mean_c") - row.Number("inlet_temp_c"))
                        - 1
                    ),
                ];
                double median = MathNet.Numerics.Statistics.Statistics.Median(errors.Select(Math.Abs));
                output.WriteLine(
                    $"{station.Key} m, {errors.Length} windows: median error {median:P1}, "
                        + $"mean {errors.Average():P1}, from {errors.Min():P0} to {errors.Max():P0}"
                );
                Assert.InRange(median, 0, 0.2);
            }
        );

    [ReferenceFact]
    public void Smoke_creeps_upstream_to_within_50_m_of_what_was_seen()
    {
        Dictionary<string, string>[] rows = ReferenceRows("memorial/steady_backlayer.csv");
        double[] misses =
        [
            .. rows.Select(row =>
                SmokeFront.BackLayer(Memorial, row.Number("hrr_mw"), row.Number("upstream_velocity_m_s"))
                    is var length
                    ? length
                        - Math.Clamp(length, row.Number("backlayer_min_m"), row.Number("backlayer_max_m"))
                    : 0
            ),
        ];
        output.WriteLine(
            $"{misses.Count(miss => miss == 0)} of {rows.Length} within the bracket; "
                + $"misses from {misses.Min():F0} to {misses.Max():F0} m"
        );
        Assert.All(misses, miss => Assert.InRange(miss, -50, 50));
    }

    [ReferenceFact]
    public void The_uphill_front_is_within_30_percent_by_the_correlation_and_up_to_40_percent_fast_by_transport() =>
        Assert.All([("501", 12.6, 0.95, 2.0), ("502", 36.8, -0.9, 3.4)], test =>
        {
            var (name, power, firstSpeed, measured) = test;
            Dictionary<string, string>[] series =
            [
                .. ReferenceRows("memorial/natural_series.csv").Where(row => row["test"] == name),
            ];
            double Speed(Func<double, double> arrival) => (596 - 107.6) / (arrival(596) - arrival(107.6));
            double ByCorrelation(FrontMethod method) =>
                Speed(distance =>
                    SmokeFront.Arrival(method, Memorial, DesignFire.Tabulated([0], [power]), distance)
                );

            // The air that moved before the fire is put down to the weather.
            TunnelSmoke smoke = new TunnelFire
            {
                Tunnel = Memorial with
                {
                    PortalPressure =
                        0.5 * Memorial.AirDensity * Memorial.Resistance * firstSpeed * Math.Abs(firstSpeed),
                },
                Position = FirePosition,
                Fire = DesignFire.Tabulated(
                    series.Select(row => row.Number("time_s")),
                    series.Select(row => Math.Max(row.Number("hrr_mw"), 0))
                ),
            }.Simulate(900);
            double transported = Speed(distance =>
                smoke.ArrivalTime(FirePosition - distance, air =>
                    air.Temperature > Memorial.AmbientTemperature + 1
                )
            );
            output.WriteLine(
                $"{name}: transport {transported:F2} m/s; "
                    + $"{string.Join(", ", Enum.GetValues<FrontMethod>().SkipLast(1).Select(method => $"{method} {ByCorrelation(method):G2}"))}"
            );
            output.WriteLine(
                $"  draught at 840 s {-smoke.AirSpeed(840):F1} m/s; "
                    + "smoke 218 m downhill at "
                    + $"{smoke.ArrivalTime(FirePosition + 218, air => air.Temperature > 11):F0} s"
            );

            // A known mismatch: the computed draught of this short, steep tunnel is too strong, and carries
            // the front along.
            Assert.InRange(transported / measured, 1, 1.4);
            Close(measured, ByCorrelation(FrontMethod.GravityCurrent), 0.3);
        });

    private static TunnelSmoke Steady(Dictionary<string, string> row) =>
        new TunnelFire
        {
            Tunnel = Memorial with { AmbientTemperature = row.Number("inlet_temp_c") },
            Position = FirePosition,
            Fire = DesignFire.Tabulated([0], [row.Number("hrr_mw")]),
            Fans = new() { Speed = row.Number("upstream_velocity_m_s"), Pressure = 2000 },
        }.Simulate(900);
}
