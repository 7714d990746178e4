namespace RailRisk;

/// <summary>One car as it stands.</summary>
/// <param name="Position">Its middle, in m.</param>
/// <param name="Way">Which way its people walk: 1 or -1.</param>
internal readonly record struct StoppedCar(double Position, int Way);

/// <summary>A train as it stands.</summary>
/// <param name="Cars">From the front.</param>
/// <param name="BurningCar">From 0; null if the fire is in none of them, or between two.</param>
/// <param name="MayTurn">False if everyone must keep to the way given for their car.</param>
internal sealed record StoppedTrain(FrozenList<StoppedCar> Cars, int? BurningCar = null, bool MayTurn = true);

/// <summary>The cars whose people share a way out. Positions are in m, as the smoke was computed.</summary>
/// <param name="Cars">By number from 0, the farthest from the way out first.</param>
/// <param name="TrainEnd">Where the people clear the train.</param>
/// <param name="Goal">The exit or portal.</param>
/// <param name="Exit">Its place among the ways out.</param>
/// <param name="Way">Which way they walk: 1 or -1.</param>
internal readonly record struct EscapeRoute(int[] Cars, double TrainEnd, double Goal, int Exit, int Way)
{
    /// <summary>
    /// Whoever stands outside a portal is safe. The rest take the first way out that lies ahead of them.
    /// </summary>
    /// <param name="cars">The train.</param>
    /// <param name="carLength">In m.</param>
    /// <param name="waysOut">Both portals and every exit, rising, in m.</param>
    /// <param name="offset">
    /// How much farther up the tunnel the train stands than the smoke was computed for, in m.
    /// </param>
    public static IEnumerable<EscapeRoute> For(
        StoppedCar[] cars,
        double carLength,
        double[] waysOut,
        double offset
    )
    {
        double InTunnel(int car) => cars[car].Position + offset;
        bool IsInside(int car) => InTunnel(car) > waysOut[0] && InTunnel(car) < waysOut[^1];
        int ExitAhead(int car) =>
            cars[car].Way > 0
                ? Sorted.CountBelow(waysOut, InTunnel(car))
                : Sorted.CountUpTo(waysOut, InTunnel(car)) - 1;

        IEnumerable<int> inside = Enumerable.Range(0, cars.Length).Where(IsInside);
        foreach (var sharing in inside.GroupBy(car => (cars[car].Way, Exit: ExitAhead(car))))
        {
            var (way, exit) = sharing.Key;
            int[] inLine = [.. sharing.OrderBy(car => way * cars[car].Position)];
            double goal = waysOut[exit] - offset;

            // Measured the way they walk. An exit beside the train is reached before its end.
            double endOfLastCar = way * cars[inLine[^1]].Position + carLength / 2;
            double trainEnd = way * Math.Min(endOfLastCar, way * goal);
            yield return new(inLine, trainEnd, goal, exit, way);
        }
    }
}
