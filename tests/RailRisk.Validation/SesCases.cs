using System.Text.Json.Nodes;

namespace RailRisk.Validation;

/// <summary>
/// Predicts the runs of OpenSES with fully mixed smoke. Of each answer it reads only when and where to
/// report.
/// </summary>
internal static class SesCases
{
    public static string Predict(JsonNode file)
    {
        JsonObject predictions = [];
        foreach (JsonNode run in file.Items("cases").SelectMany(one => one.Items("runs")))
        {
            JsonNode setup = run.Get("setup");
            NetworkSmoke smoke = new SesNetwork(file, setup).Build().Simulate(setup.Number("duration_s"));
            predictions[run.Text("name")] = Report(smoke, run.Get("answer"));
        }

        return predictions.ToJsonString();
    }

    private static JsonObject Report(NetworkSmoke smoke, JsonNode asked)
    {
        double[] times = asked.Numbers("times_s");
        JsonArray Series(Func<double, double> value) =>
            [.. times.Select(time => (JsonNode)Math.Round(value(time), 4))];

        // A rigid column has one flow all along a branch. Its speed is that in the first stretch.
        JsonObject speeds = [];
        foreach (Duct duct in smoke.Network.Ducts)
        {
            double middle = duct.Start + duct.Length / 2;
            double area = duct.Stretches[0].Section.Area;
            speeds[duct.Name] = Series(time => smoke.VolumeFlow(duct.Name, middle, time) / area);
        }

        JsonArray Temperatures(JsonNode probe) =>
            Series(time => smoke.MeanAt(probe.Text("branch"), probe.Number("position_m"), time).Temperature);
        return new()
        {
            ["air_speed_m_s"] = speeds,
            ["temperature_c"] = new JsonArray([.. asked.Items("temperatures").Select(Temperatures)]),
        };
    }
}
