namespace RailRisk;

/// <summary>How far a train has come, and how fast it goes.</summary>
internal sealed class Timetable(double[] times, double[] speeds)
{
    private readonly double[] distances = DistancesAt(times, speeds);

    /// <summary>In m/s.</summary>
    public double Speed(double time) => Sorted.Interpolate(times, speeds, time);

    /// <summary>In m since its first time.</summary>
    public double Distance(double time)
    {
        int last = Math.Max(Sorted.CountUpTo(times, time) - 1, 0);
        return distances[last] + (time - times[last]) * (speeds[last] + Speed(time)) / 2;
    }

    private static double[] DistancesAt(double[] times, double[] speeds)
    {
        double[] distances = new double[times.Length];
        for (int next = 1; next < times.Length; next++)
        {
            double meanSpeed = (speeds[next - 1] + speeds[next]) / 2;
            distances[next] = distances[next - 1] + meanSpeed * (times[next] - times[next - 1]);
        }

        return distances;
    }
}
