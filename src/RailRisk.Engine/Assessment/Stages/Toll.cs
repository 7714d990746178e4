namespace RailRisk;

/// <summary>The deaths of one incident in each sample.</summary>
/// <param name="family">Incidents of one family share their random numbers; families are independent.</param>
/// <param name="deathsByCar">By sample, then by car. Samples run replication by replication.</param>
/// <param name="warnings">Reasons to take care.</param>
internal sealed class Toll(int family, int[][] deathsByCar, Warning[] warnings)
{
    public int Family => family;

    public int[][] DeathsByCar { get; } = deathsByCar;

    public int[] Deaths { get; } = [.. deathsByCar.Select(cars => cars.Sum())];

    public Warning[] Warnings => warnings;

    public Empirical Distribution => field ??= new(Deaths.Select(count => (double)count));
}
